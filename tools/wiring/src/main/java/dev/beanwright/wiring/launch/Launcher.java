package dev.beanwright.wiring.launch;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.toolsupport.Json;
import dev.beanwright.wiring.boot.Question;
import dev.beanwright.wiring.outcome.Outcome;

/**
 * Runs an application's {@code main} in a new JVM, with this library beside its classes.
 */
public final class Launcher implements AutoCloseable {

	private static final String NO_LOG = "META-INF/wiring/no-log.xml";

	// The application's own logging configuration would open its log files.
	private static final List<String> DRY_OPTIONS = List.of("-XX:TieredStopAtLevel=1",
			"-Dorg.springframework.boot.logging.LoggingSystem=none", "-Dlogback.configurationFile=" + NO_LOG,
			"-Dlog4j2.configurationFile=classpath:" + NO_LOG);

	private static final Pattern THROWN = Pattern.compile("\\b(?:[a-z]\\w*\\.)+([A-Z][\\w$]*(?:Exception|Error))\\b");

	private final Path folder = Files.createTempDirectory("wiring");

	private final Thread hook = new Thread(this::cleanUp);

	private final Path directory;

	private final List<String> jvmOptions;

	private volatile @Nullable Process process;

	/**
	 * Creates a launcher.
	 * @param directory the application's working directory
	 */
	public Launcher(Path directory, List<String> jvmOptions) throws IOException {
		this.directory = directory.toAbsolutePath().normalize();
		this.jvmOptions = jvmOptions;
		Runtime.getRuntime().addShutdownHook(this.hook);
	}

	Path directory() {
		return this.directory;
	}

	public BootJar unpack(Path jar) throws IOException {
		return BootJar.unpack(jar, this.folder);
	}

	/** Has the application answer on this process's output, and returns its exit code. */
	public int ask(BootJar application, Question question, Options options) throws IOException {
		Path receipt = this.folder.resolve("receipt");
		List<String> properties = new ArrayList<>(question.asOptions(receipt));
		options.profiles().forEach((profiles) -> properties.add(activating(profiles)));
		ProcessBuilder command = command(application, question.dry(), properties, options).inheritIO();
		int exitCode = run(command, question.dry() ? options.timeout() : ChronoUnit.YEARS.getDuration());
		if (!Files.exists(receipt)) {
			throw new IOException(endedEarly(exitCode, ""));
		}
		return exitCode;
	}

	/**
	 * Judges one start. What the application prints is not shown, as it may hold secrets.
	 * @param profiles the profiles to activate, or none for the application's default
	 */
	Outcome judge(BootJar application, String profiles, Options options) {
		Path outcome = this.folder.resolve("outcome");
		Path errors = this.folder.resolve("errors");
		List<String> properties = new ArrayList<>(List.of("-D" + Outcome.FILE_PROPERTY + "=" + outcome,
				"-D" + Outcome.PROFILES_PROPERTY + "=" + (options.allProfiles() && profiles.isEmpty())));
		if (!profiles.isEmpty()) {
			properties.add(activating(profiles));
		}
		try {
			Files.deleteIfExists(outcome);
			int exitCode = run(
					command(application, true, properties, options).redirectOutput(ProcessBuilder.Redirect.DISCARD)
						.redirectError(errors.toFile()),
					options.timeout());
			return Files.exists(outcome) ? Outcome.read(outcome)
					: Outcome.unknown(endedEarly(exitCode, Files.readString(errors, StandardCharsets.ISO_8859_1)));
		}
		catch (IOException ex) {
			return Outcome.unknown(String.valueOf(ex.getMessage()));
		}
	}

	// Not an argument, since a main method need not pass those on.
	private static String activating(String profiles) {
		return "-Dspring.profiles.active=" + profiles;
	}

	private static String endedEarly(int exitCode, String errors) {
		String thrown = THROWN.matcher(errors).results().map((match) -> match.group(1)).findFirst().orElse("");
		return thrown.equals("UnsupportedClassVersionError")
				? "it needs a newer Java than " + Runtime.version().feature()
				: "its main method ended with %s before Spring Boot had read its bean definitions"
					.formatted(thrown.isEmpty() ? "exit code " + exitCode : thrown);
	}

	private ProcessBuilder command(BootJar application, boolean dry, List<String> properties, Options options)
			throws IOException {
		List<String> command = new ArrayList<>();
		command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
		// From JDK 24, a warning of Tomcat's or Netty's native code would come first.
		command.add("--enable-native-access=ALL-UNNAMED");
		command.addAll(this.jvmOptions);
		command.addAll(dry ? DRY_OPTIONS : List.of());
		command.addAll(properties);
		command.addAll(List.of("@" + classPathFile(application), application.mainClass()));
		command.addAll(options.arguments());
		ProcessBuilder builder = new ProcessBuilder(command).directory(this.directory.toFile());
		// The options in these are among the JVM options already, if they are wanted.
		builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
		return builder;
	}

	// A class path can be too long for a command line.
	private Path classPathFile(BootJar application) throws IOException {
		Stream<Path> libraries = Stream.of(Launcher.class, Json.class)
			.map((type) -> Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString())));
		String classPath = Stream.concat(libraries, application.classPath().stream())
			.map((entry) -> entry.toAbsolutePath().toString())
			.distinct()
			.collect(Collectors.joining(File.pathSeparator));
		return Files.writeString(this.folder.resolve("arguments"),
				"-cp \"" + classPath.replace("\\", "\\\\").replace("\"", "\\\"") + "\"",
				Charset.forName(System.getProperty("native.encoding")));
	}

	private int run(ProcessBuilder command, Duration timeout) throws IOException {
		Process started = command.start();
		this.process = started;
		try {
			started.getOutputStream().close();
			if (!started.waitFor(timeout.toSeconds(), TimeUnit.SECONDS)) {
				throw new IOException("its bean definitions were not read within the --timeout of "
						+ timeout.toSeconds() + " s. Its main method may be waiting for something");
			}
			return started.exitValue();
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new IOException("the wait for it was interrupted", ex);
		}
		finally {
			stop();
		}
	}

	private void stop() {
		Process running = this.process;
		if (running != null && running.isAlive()) {
			running.descendants().forEach(ProcessHandle::destroyForcibly);
			running.destroyForcibly().onExit().join();
		}
	}

	private void cleanUp() {
		stop();
		try (Stream<Path> files = Files.walk(this.folder)) {
			for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
				Files.delete(file);
			}
		}
		catch (IOException ex) {
			System.err.println("Cannot delete " + this.folder + ": " + ex);
		}
	}

	@Override
	public void close() {
		try {
			Runtime.getRuntime().removeShutdownHook(this.hook);
			cleanUp();
		}
		catch (IllegalStateException ex) {
			// The JVM is shutting down, so the hook cleans up.
		}
	}

}
