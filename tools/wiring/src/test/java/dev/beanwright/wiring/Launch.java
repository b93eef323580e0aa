package dev.beanwright.wiring;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that has run to its end.
 *
 * @param output its standard output and error
 * @param exitCode its exit code
 */
record Launch(String output, int exitCode) {

	static Launch java(String... args) throws IOException, InterruptedException {
		return of(javaCommand(args));
	}

	static Launch of(ProcessBuilder command) throws IOException, InterruptedException {
		Process process = command.redirectErrorStream(true).start();
		process.getOutputStream().close();
		return new Launch(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
				process.waitFor());
	}

	static ProcessBuilder javaCommand(String... args) {
		List<String> command = new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow(),
				"-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
		command.addAll(List.of(args));
		return new ProcessBuilder(command).redirectErrorStream(true);
	}

}
