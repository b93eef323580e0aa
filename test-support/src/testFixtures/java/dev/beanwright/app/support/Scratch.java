package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Folders and ports for one test run. The folders are below {@code target}, so that logs
 * and databases can be looked at after a failure.
 */
public final class Scratch {

	private Scratch() {
	}

	public static Path folder() {
		try {
			return Files.createTempDirectory(Files.createDirectories(Path.of("target", "scratch")), "run ")
				.toAbsolutePath();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/**
	 * Finds a free port below those that the system hands to outgoing connections, so
	 * that it is still free when a server comes back to it.
	 */
	public static int port() {
		return ThreadLocalRandom.current().ints(100, 12_000, 30_000).filter(Scratch::isFree).findFirst().orElseThrow();
	}

	private static boolean isFree(int port) {
		try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
			return socket.isBound();
		}
		catch (IOException ex) {
			return false;
		}
	}

}
