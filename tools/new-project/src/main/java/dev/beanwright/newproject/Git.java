package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The user's Git, run in one folder.
 */
record Git(Path folder, Map<String, String> environment) {

	Git(Path folder) {
		this(folder, Map.of());
	}

	/**
	 * Runs a command that must succeed, and returns its output.
	 */
	String run(String... args) throws IOException {
		Result result = attempt(args);
		if (!result.succeeded()) {
			throw new IOException("git %s failed: %s".formatted(String.join(" ", args), result.output()));
		}
		return result.output();
	}

	Result attempt(String... args) throws IOException {
		ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(args)).toList())
			.directory(this.folder.toFile())
			.redirectErrorStream(true);
		builder.environment().putAll(this.environment);
		Process git = builder.start();
		String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		return new Result(git.onExit().join().exitValue() == 0, output.stripTrailing());
	}

	record Result(boolean succeeded, String output) {
	}

}
