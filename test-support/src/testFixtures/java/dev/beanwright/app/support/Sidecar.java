package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Someone else's server, run on loopback beside the application.
 */
public record Sidecar(Process process, Api api) implements AutoCloseable {

	/**
	 * Runs the command in the folder, and waits until it listens on the port.
	 */
	public static Sidecar start(Path folder, int port, String... command) throws IOException {
		Path output = folder.resolve("output.txt");
		Process process = new ProcessBuilder(command).directory(folder.toFile())
			.redirectErrorStream(true)
			.redirectOutput(output.toFile())
			.start();
		Sidecar sidecar = new Sidecar(process, Api.onPort(port));
		Patience.eventually()
			.failFast(() -> assertThat(process.isAlive()).as(Files.readString(output)).isTrue())
			.ignoreException(UncheckedIOException.class)
			.until(() -> sidecar.api.get("/") != null);
		return sidecar;
	}

	@Override
	public void close() {
		this.process.destroy();
		this.process.onExit().join();
	}

}
