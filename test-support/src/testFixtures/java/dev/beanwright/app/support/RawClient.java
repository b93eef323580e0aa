package dev.beanwright.app.support;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A client that sends a request in pieces, or not to its end.
 */
public final class RawClient implements AutoCloseable {

	private final Socket socket = new Socket();

	private final Api api;

	public RawClient(Api api) throws IOException {
		this.api = api;
		// Small, so that an answer that is not read soon stops the server's writes.
		this.socket.setReceiveBufferSize(4096);
		this.socket.setSoTimeout((int) Patience.LIMIT.toMillis());
		this.socket.connect(new InetSocketAddress(api.base().getHost(), api.base().getPort()));
	}

	/**
	 * Sends the request line and the headers, with those of the {@link Api}.
	 */
	public RawClient begin(String method, String path, String... headers) throws IOException {
		StringBuilder head = new StringBuilder(method + " " + path + " HTTP/1.1\r\nHost: localhost\r\n");
		this.api.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
		List.of(headers).forEach((header) -> head.append(header + "\r\n"));
		return send(head + "\r\n");
	}

	/**
	 * Announces a body, and returns when the request has been let in and waits for it.
	 */
	public RawClient beginBody(String method, String path, int length) throws IOException {
		begin(method, path, "Content-Type: application/json", "Content-Length: " + length, "Expect: 100-continue");
		assertThat(status()).isEqualTo(100);
		return this;
	}

	public RawClient send(String text) throws IOException {
		this.socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
		return this;
	}

	/**
	 * Reads the next answer up to the end of its headers.
	 */
	public int status() throws IOException {
		StringBuilder head = new StringBuilder();
		while (head.indexOf("\r\n\r\n") < 0) {
			int next = input().read();
			if (next < 0) {
				throw new EOFException("The connection ended after: " + head);
			}
			head.append((char) next);
		}
		return Integer.parseInt(head.substring(9, 12));
	}

	public InputStream input() throws IOException {
		return this.socket.getInputStream();
	}

	@Override
	public void close() throws IOException {
		this.socket.close();
	}

}
