package dev.beanwright.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * A program that has run to its end.
 *
 * @param output its standard output and error
 * @param exitCode its exit code
 */
record Run(String output, int exitCode) {

	static final Path JAR = Path.of("target/beanwright.jar").toAbsolutePath();

	static Run of(Path directory, String... command) throws IOException, InterruptedException {
		Process process = new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
		process.getOutputStream().close();
		return new Run(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8), process.waitFor());
	}

}
