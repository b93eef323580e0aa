package dev.beanwright.conventions.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Fixtures;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs the command line on a temporary folder.
 */
abstract class CommandLineFixture {

	/** One bug, two breaches of a mandatory rule, and a piece of advice. */
	static final String CONFIG = Fixtures.java("library", """
			@Configuration final class ClockConfig {
				@Autowired ZoneId zone;
				@Autowired Locale locale;
				@Bean Clock clock() { return Clock.system(this.zone); }
			}
			""");

	@TempDir
	Path folder;

	String out;

	String err;

	int check(String... options) {
		return run(
				Stream.concat(Stream.of("check", this.folder.toString()), Stream.of(options)).toArray(String[]::new));
	}

	int run(String... arguments) {
		StringWriter output = new StringWriter();
		StringWriter errors = new StringWriter();
		int exit = Main.run(new PrintWriter(output), new PrintWriter(errors), arguments);
		this.out = output.toString().replace("\r\n", "\n");
		this.err = errors.toString();
		return exit;
	}

	Path write(String path, String text) {
		return Fixtures.write(this.folder.resolve(path), text);
	}

	void git(String... arguments) throws IOException, InterruptedException {
		List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
		Process process = new ProcessBuilder(command).directory(this.folder.toFile()).redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.waitFor()).as(output).isZero();
	}

	void commit() throws Exception {
		git("add", ".");
		git("-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgSign=false", "commit", "-m",
				"Change");
	}

}
