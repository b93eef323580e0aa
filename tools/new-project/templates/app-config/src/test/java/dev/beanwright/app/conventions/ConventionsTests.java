package dev.beanwright.app.conventions;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class ConventionsTests {

	// As a process of its own, so that its libraries stay off this class path.
	@Test
	void wholeRepositoryFollowsEveryRule() throws IOException {
		String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
		Process checker = new ProcessBuilder(java, "-jar", "tools/conventions.jar", "check", ".", "--preset", "strict")
			.directory(new File(".."))
			.redirectErrorStream(true)
			.start();
		String report = new String(checker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(checker.onExit().join().exitValue()).as(report).isZero();
		assertThat(report).doesNotContain(": skipped, ");
	}

}
