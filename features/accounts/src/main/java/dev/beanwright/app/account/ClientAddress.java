package dev.beanwright.app.account;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.regex.Pattern;

import io.netty.util.NetUtil;
import org.jspecify.annotations.Nullable;

/**
 * Where a request came from, without the port that some proxies add to the address.
 *
 * @param host the address, or the name that a proxy has given the client
 * @param network what one client can choose addresses from: itself in IPv4, and its /64
 * in IPv6
 */
record ClientAddress(String host, String network) {

	private static final Pattern BRACKETS = Pattern.compile("[\\[\\]]");

	private static final Pattern PORT = Pattern.compile(":\\d+$");

	private static final int IPV6_PREFIX_BYTES = 8;

	static ClientAddress of(@Nullable InetSocketAddress client) {
		String host = (client != null) ? client.getHostString() : "unknown";
		// Spring puts brackets around whatever has a colon, "192.0.2.7:50000" too.
		InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
		if (address == null) {
			host = PORT.matcher(BRACKETS.matcher(host).replaceAll("")).replaceFirst("");
			address = NetUtil.createInetAddressFromIpAddressString(host);
		}
		if (address == null) {
			return new ClientAddress(host, host);
		}
		String text = address.getHostAddress();
		return new ClientAddress(text, (address instanceof Inet6Address)
				? HexFormat.of().formatHex(address.getAddress(), 0, IPV6_PREFIX_BYTES) : text);
	}

}
