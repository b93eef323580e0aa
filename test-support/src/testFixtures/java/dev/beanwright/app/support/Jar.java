package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.util.function.SingletonSupplier;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The packaged jar as a process of its own, run in a new folder as a user would run it.
 */
public final class Jar implements AutoCloseable {

	private static final Pattern PORT = Pattern.compile("Netty started on port (\\d+)");

	private static final Supplier<String> COPY = SingletonSupplier.of(Jar::copy);

	private static final Supplier<List<String>> FAST_START = SingletonSupplier.of(Jar::prepareFastStart);

	private final Path folder = Scratch.folder();

	private final Process process;

	private Jar(List<String> launch, String... args) {
		this(List.of(), launch, args);
	}

	private Jar(List<String> wrapper, List<String> launch, String... args) {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
						"-XX:+UseSerialGC", "-Xmx128m"));
		command.addAll(0, wrapper);
		command.addAll(launch);
		command.addAll(List.of(args));
		try {
			this.process = new ProcessBuilder(command).directory(this.folder.toFile())
				.redirectErrorStream(true)
				.redirectOutput(this.folder.resolve("output.txt").toFile())
				.start();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/**
	 * Runs {@code java -jar} on a copy of the jar.
	 */
	public static Jar run(String... args) {
		return new Jar(List.of("-jar", COPY.get()), args);
	}

	public static Jar runWith(String jvmOption, String... args) {
		return new Jar(List.of(jvmOption, "-jar", COPY.get()), args);
	}

	/**
	 * Runs {@code java -jar} from a shell script, in which {@code "$@"} stands for it.
	 */
	public static Jar runIn(String script) {
		return new Jar(List.of(Installed.require("sh").toString(), "-c", script, "sh"), List.of("-jar", COPY.get()));
	}

	/**
	 * Starts the server on a free port. Tests do this often, so it uses the extracted jar
	 * and a class-data archive.
	 */
	public static Jar serve(List<String> database, String... settings) {
		List<String> launch = new ArrayList<>(FAST_START.get());
		launch.addAll(database);
		launch.add("--server.port=0");
		// part accounts
		launch.add("--hello.admin.password=" + Api.PASSWORD);
		// end accounts
		return new Jar(launch, settings);
	}

	private static String copy() {
		try {
			return Files.copy(Path.of(System.getProperty("bootable.jar")), Scratch.folder().resolve("app.jar"))
				.toString();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static List<String> prepareFastStart() {
		Path home = Path.of("target", "extracted-" + System.getProperty("fork")).toAbsolutePath();
		String jar = home.resolve("app.jar").toString();
		Path archive = home.resolve("app.jsa");
		new Jar(List.of("-Djarmode=tools", "-jar", COPY.get()), "extract", "--force", "--destination", home.toString())
			.awaitSuccess();
		new Jar(List.of("-XX:ArchiveClassesAtExit=" + archive, "-Dspring.context.exit=onRefresh", "-jar", jar),
				Database.DEFAULT.create().toArray(String[]::new))
			.awaitSuccess();
		return List.of("-XX:SharedArchiveFile=" + archive, "-jar", jar);
	}

	private void awaitSuccess() {
		assertThat(exitCode()).as(this::output).isZero();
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

	/**
	 * Lists what the process has put into its working folder.
	 */
	public List<String> filesLeft() {
		return Stream.of(this.folder.toFile().list()).filter((name) -> !name.equals("output.txt")).toList();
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
	 * Makes each write beyond this place in a file fail, as it does on a full disk.
	 * @param bytes a number, or "unlimited"
	 */
	public void limitFileSize(String bytes) {
		try {
			Process prlimit = new ProcessBuilder(Installed.require("prlimit").toString(), "--pid=" + this.process.pid(),
					"--fsize=" + bytes + ":")
				.start();
			assertThat(prlimit.onExit().join().exitValue()).isZero();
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
