package dev.beanwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * A process whose output goes to a file.
 */
final class Child implements AutoCloseable {

	private static final int QUOTED_CHARACTERS = 3000;

	private final String name;

	private final Path output;

	private final long launched = System.nanoTime();

	private final Process process;

	Child(ProcessBuilder builder, Path output) throws IOException {
		this.name = builder.command().get(0);
		this.output = output;
		this.process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
	}

	/**
	 * Waits for the end, and returns the output.
	 * @param highestExitCode the last code, counting from 0, that means success
	 */
	String await(Duration limit, int highestExitCode) throws IOException, InterruptedException {
		if (!this.process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
			throw failure("did not end within " + limit.toSeconds() + " s");
		}
		int code = this.process.exitValue();
		if (code < 0 || code > highestExitCode) {
			throw failure("ended with code " + code);
		}
		return output();
	}

	double secondsSinceLaunch() {
		return (System.nanoTime() - this.launched) / 1e9;
	}

	ProcessHandle handle() {
		return this.process.toHandle();
	}

	CannotMeasureException failure(String what) throws IOException {
		String text = output();
		return new CannotMeasureException("%s %s. Its last output:%n%s".formatted(this.name, what,
				text.substring(Math.max(0, text.length() - QUOTED_CHARACTERS))));
	}

	private String output() throws IOException {
		return new String(Files.readAllBytes(this.output), StandardCharsets.UTF_8);
	}

	@Override
	public void close() {
		this.process.destroy();
		this.process.onExit().completeOnTimeout(this.process, 60, TimeUnit.SECONDS).join();
		this.process.destroyForcibly();
	}

}
