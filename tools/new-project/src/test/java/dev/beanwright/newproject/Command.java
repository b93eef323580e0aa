package dev.beanwright.newproject;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.awaitility.Awaitility;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A process that a test starts as a user would. Its output goes to a file.
 */
final class Command implements AutoCloseable {

	private static final Duration LIMIT = Duration.ofMinutes(15);

	private final Process process;

	private final Path log;

	private Command(Path folder, List<String> command) throws IOException {
		this.log = Files.createTempFile(Files.createDirectories(Path.of("target", "logs")), "command", ".log");
		ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile())
			.redirectErrorStream(true)
			.redirectOutput(this.log.toFile());
		builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
		builder.environment()
			.put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC");
		builder.environment().put("SERVER_PORT", "0");
		// The generator looks for Maven there.
		builder.environment()
			.merge("PATH", Path.of(System.getProperty("maven.home"), "bin").toString(),
					(path, maven) -> maven + File.pathSeparator + path);
		this.process = builder.start();
	}

	static Command start(Path folder, List<String> command) throws IOException {
		return new Command(folder, command);
	}

	static Command java(Path folder, String... args) throws IOException {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
						"-XX:+UseSerialGC"));
		command.addAll(List.of(args));
		return start(folder, command);
	}

	/**
	 * Waits for a good end, and returns the output.
	 */
	String succeed() throws InterruptedException, IOException {
		return endWith(0);
	}

	String fail() throws InterruptedException, IOException {
		return endWith(1);
	}

	private String endWith(int exitCode) throws InterruptedException, IOException {
		try {
			assertThat(this.process.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS)).as("ended; see %s", this.log)
				.isTrue();
			assertThat(this.process.exitValue()).as(output()).isEqualTo(exitCode);
			return output();
		}
		finally {
			close();
		}
	}

	/**
	 * Waits until the output matches, and returns the first group.
	 */
	String await(String regex) {
		Pattern pattern = Pattern.compile(regex);
		return Awaitility.await()
			.atMost(LIMIT)
			.dontCatchUncaughtExceptions()
			.failFast(() -> assertThat(this.process.isAlive()).as(output()).isTrue())
			.until(() -> pattern.matcher(output()), Matcher::find)
			.group(1);
	}

	private String output() throws IOException {
		return new String(Files.readAllBytes(this.log), StandardCharsets.UTF_8);
	}

	@Override
	public void close() {
		List<ProcessHandle> all = Stream.concat(this.process.descendants(), Stream.of(this.process.toHandle()))
			.toList();
		// Not by force, so that a server can stop its database.
		all.forEach(ProcessHandle::destroy);
		this.process.onExit().join();
	}

}
