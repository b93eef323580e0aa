package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The packaged jar as a process of its own, run in a new folder as a user would run it.
 */
public final class Jar implements AutoCloseable {

	private static final Pattern PORT = Pattern.compile("Netty started on port (\\d+)");

	private static Path copy;

	private final Path folder = Scratch.folder();

	private final Process process;

	private Jar(List<String> args) throws IOException {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
						"-XX:+UseSerialGC", "-Xmx128m", "-jar", copy().toString()));
		command.addAll(args);
		this.process = new ProcessBuilder(command).directory(this.folder.toFile())
			.redirectErrorStream(true)
			.redirectOutput(this.folder.resolve("output.txt").toFile())
			.start();
	}

	private static synchronized Path copy() throws IOException {
		if (copy == null) {
			copy = Files.copy(Path.of(System.getProperty("bootable.jar")), Scratch.folder().resolve("app.jar"));
			copy.toFile().deleteOnExit();
		}
		return copy;
	}

	public static Jar run(String... args) {
		try {
			return new Jar(List.of(args));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/**
	 * Starts the server on a free port, with {@link Api#PASSWORD} for the admin.
	 */
	public static Jar serve(List<String> database, String... settings) {
		List<String> args = new ArrayList<>(database);
		args.addAll(List.of("--server.port=0", "--hello.admin.password=" + Api.PASSWORD));
		args.addAll(List.of(settings));
		return run(args.toArray(String[]::new));
	}

	/**
	 * Waits until the server says that it is ready.
	 */
	public Api api() {
		Matcher port = Patience.eventually()
			.failFast(() -> assertThat(this.process.isAlive()).as(this::output).isTrue())
			.until(() -> PORT.matcher(output()), Matcher::find);
		Api api = Api.onPort(Integer.parseInt(port.group(1)));
		Patience.eventually().until(() -> api.get("/actuator/health/readiness").status() == 200);
		return api;
	}

	public int exitCode() {
		Patience.eventually().until(() -> !this.process.isAlive());
		return this.process.exitValue();
	}

	public Path folder() {
		return this.folder;
	}

	public String output() {
		try {
			return new String(Files.readAllBytes(this.folder.resolve("output.txt")), StandardCharsets.UTF_8);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/**
	 * Asks the process to end, as {@code kill} does, and does not wait.
	 */
	public void terminate() {
		this.process.destroy();
	}

	/**
	 * Ends the process as {@code kill -9} does.
	 */
	public void kill() {
		this.process.destroyForcibly().onExit().join();
	}

	@Override
	public void close() {
		kill();
	}

}
