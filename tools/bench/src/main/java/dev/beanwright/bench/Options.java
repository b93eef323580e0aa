package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that all benchmarks share.
 */
final class Options {

	@Option(names = "--rounds", description = "Times that each figure is taken.")
	int rounds = 5;

	@Option(names = "--seconds", description = "Length of one run under load.")
	int seconds = 3;

	@Option(names = "--warm-up", description = "Most seconds to wait, under load, for the JIT compiler to go quiet.")
	int warmUp = 300;

	@Option(names = "--training", description = "Seconds of requests to train a fast start on. 0: only its start.")
	int training = 40;

	@Option(names = "--jar", description = "The jar to measure. Default: the one that the build made.")
	@Nullable Path jar;

	@Option(names = "--jvm-option", description = "An option for the server's JVM, such as a profiler's.")
	List<String> jvmOptions = new ArrayList<>();

	void validate() {
		if (this.rounds < 1 || this.seconds < 1 || this.warmUp < 1) {
			throw new CannotMeasureException("--rounds, --seconds and --warm-up must be at least 1.");
		}
	}

	Path applicationJar() throws IOException {
		return jar(Path.of("app-config", "target"), "*-bootexec.jar");
	}

	Path checkerJar() throws IOException {
		return jar(Path.of("tools", "conventions", "target"), "*-cli.jar");
	}

	private Path jar(Path folder, String glob) throws IOException {
		if (this.jar != null) {
			if (!Files.isRegularFile(this.jar)) {
				throw new CannotMeasureException("--jar names " + this.jar + ", which is not a file.");
			}
			return this.jar.toAbsolutePath();
		}
		List<Path> found = Lab.list(folder, glob);
		if (found.size() != 1) {
			throw new CannotMeasureException(
					"Expected one %s in %s, but found %d. Run 'mvn clean package -DskipTests' in the project's root, or use --jar."
						.formatted(glob, folder, found.size()));
		}
		return found.get(0).toAbsolutePath();
	}

}
