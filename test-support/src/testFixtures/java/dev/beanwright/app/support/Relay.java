package dev.beanwright.app.support;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Passes TCP connections on, and can go silent as a failed network does: nothing is
 * refused or closed, and nothing arrives.
 */
public final class Relay implements AutoCloseable {

	private final ServerSocket entrance = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());

	private final ExecutorService threads = Executors.newCachedThreadPool();

	private volatile boolean silent;

	public Relay(String host, int port) throws IOException {
		this.threads.submit(() -> {
			while (true) {
				Socket client = this.entrance.accept();
				Socket server = new Socket(host, port);
				this.threads.submit(() -> pass(client, server));
				this.threads.submit(() -> pass(server, client));
			}
		});
	}

	private Void pass(Socket from, Socket to) throws IOException {
		try (from; to) {
			to.setTcpNoDelay(true);
			byte[] buffer = new byte[8192];
			boolean broken = false;
			for (int count; (count = from.getInputStream().read(buffer)) >= 0;) {
				// A connection that has lost bytes stays silent.
				broken |= this.silent;
				if (!broken) {
					to.getOutputStream().write(buffer, 0, count);
				}
			}
			return null;
		}
	}

	public int port() {
		return this.entrance.getLocalPort();
	}

	public void setSilent(boolean silent) {
		this.silent = silent;
	}

	@Override
	public void close() throws IOException {
		this.entrance.close();
		this.threads.shutdown();
	}

}
