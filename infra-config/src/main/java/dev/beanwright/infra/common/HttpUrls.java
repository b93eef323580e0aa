package dev.beanwright.infra.common;

import java.net.URI;
import java.net.URISyntaxException;

/**
 * Checks an address that an operator has configured for outgoing calls.
 */
public final class HttpUrls {

	/**
	 * What {@link #isValid} accepts, in words for an error message.
	 */
	public static final String RULE = "an http or https URL with a host, and no user name or password";

	private static final int MAX_PORT = 65_535;

	private HttpUrls() {
	}

	public static boolean isValid(String text) {
		try {
			URI url = new URI(text);
			return ("http".equals(url.getScheme()) || "https".equals(url.getScheme())) && url.getHost() != null
					&& url.getUserInfo() == null && url.getPort() <= MAX_PORT;
		}
		catch (URISyntaxException ex) {
			return false;
		}
	}

}
