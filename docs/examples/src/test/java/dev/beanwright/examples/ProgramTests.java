package dev.beanwright.examples;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

import dev.beanwright.examples.definitions.EditDefinitions;
import dev.beanwright.examples.matrix.ScopeMatrix;
import dev.beanwright.examples.start.MissingBean;
import dev.beanwright.examples.styles.ThreeWays;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Each program, in a JVM of its own, prints exactly what the manual shows.
 */
class ProgramTests {

	@ParameterizedTest
	@ValueSource(classes = { MissingBean.class, ThreeWays.class, ScopeMatrix.class, EditDefinitions.class })
	void printsTheDocumentedOutput(Class<?> program) throws Exception {
		String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
		Process process = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPathWithoutTests(),
				program.getName())
			.redirectError(ProcessBuilder.Redirect.DISCARD)
			.start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.waitFor()).isZero();
		assertThat(output)
			.isEqualToNormalizingNewlines(new ClassPathResource("output/" + program.getSimpleName() + ".txt")
				.getContentAsString(StandardCharsets.UTF_8));
	}

	private static String classPathWithoutTests() {
		return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
			.filter((entry) -> !entry.endsWith("test-classes"))
			.collect(Collectors.joining(File.pathSeparator));
	}

}
