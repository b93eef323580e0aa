package dev.beanwright.conventions.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.rule.Rule;

import static org.assertj.core.api.Assertions.assertThat;

class ExecutableJarIT {

	@Test
	void jarChecksAFolderWithNothingElseOnTheClassPath(@TempDir Path folder) throws Exception {
		Fixtures.write(folder.resolve("Kiosk.java"), Rule.STATIC_INJECTION.example("bad"));
		Path java = Path.of(System.getProperty("java.home"), "bin", "java");
		try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("target"), "*-cli.jar")) {
			Process process = new ProcessBuilder(java.toString(), "-jar", jars.iterator().next().toString(), "check",
					folder.toString(), "--format", "json")
				.redirectErrorStream(true)
				.start();
			assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8)
				.startsWith("{")
				.contains("\"rule\": \"static-injection\"");
			assertThat(process.waitFor()).isOne();
		}
	}

}
