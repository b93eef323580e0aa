package dev.beanwright.conventions.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.rule.Rule;
import dev.beanwright.conventions.source.FileNames;

import static org.assertj.core.api.Assertions.assertThat;

class ExecutableJarIT {

	@TempDir
	Path folder;

	@Test
	void jarChecksAFolderWithNothingElseOnTheClassPath() throws Exception {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Rule.STATIC_INJECTION.example("bad"));
		assertThat(findings("json")).startsWith("{").contains("\"rule\": \"static-injection\"");
	}

	@Test
	@EnabledOnOs(OS.LINUX)
	void accentedFolderIsReadInAnAsciiLocaleAndAPipeGetsNoColour() throws Exception {
		Path module = FileNames.resolve(this.folder, "bibliothèque");
		Fixtures.write(module.resolve("src/main/java/Kiosk.java"), Rule.STATIC_INJECTION.example("bad"));
		Fixtures.write(FileNames.resolve(module, "bibliothèque.gradle"), "");
		assertThat(findings("text")).startsWith("bibliothèque/src/main/java/Kiosk.java:5: error [static-injection]");
	}

	@Test
	void fileTooLargeForTheHeapIsSkippedAndTheRestIsChecked() throws Exception {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Rule.STATIC_INJECTION.example("bad"));
		Fixtures.write(this.folder.resolve("Tables.java"),
				"@Configuration class Tables { void fill() { " + "put(1, 2);".repeat(180_000) + " } }");
		assertThat(findings("text")).contains("Tables.java: skipped, too large to parse in this heap",
				"[static-injection]");
	}

	private String findings(String format) throws Exception {
		Path java = Path.of(System.getProperty("java.home"), "bin", "java");
		try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("target"), "*-cli.jar")) {
			ProcessBuilder command = new ProcessBuilder(java.toString(), "-Xmx128m", "-jar",
					jars.iterator().next().toString(), "check", this.folder.toString(), "--format", format)
				.redirectErrorStream(true);
			command.environment().put("LC_ALL", "C");
			Process process = command.start();
			String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
			assertThat(process.waitFor()).as(output).isOne();
			return output;
		}
	}

}
