package dev.beanwright.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Runs the recipe as the manual prints it, where Gradle is installed.
 */
class GradleRecipeIT {

	private static final String BUILD = """
			buildscript {
				repositories { mavenCentral() }
				dependencies { classpath 'org.springframework.boot:spring-boot-gradle-plugin:%1$s' }
			}
			apply plugin: 'java'
			apply plugin: 'org.springframework.boot'
			repositories { mavenCentral() }
			dependencies { implementation 'org.springframework.boot:spring-boot-autoconfigure:%1$s' }
			""".formatted(System.getProperty("boot.version"));

	@Test
	void checkFailsForAProfileThatWouldNotStart(@TempDir Path project) throws Exception {
		assumeThat(Stream.of(System.getenv("PATH").split(File.pathSeparator))).as("gradle is on PATH")
			.anyMatch((folder) -> new File(folder, "gradle").canExecute());
		String recipe = Files.readString(Path.of("../../docs/verify.md")).split("```groovy", 2)[1].split("```", 2)[0];
		Files.writeString(project.resolve("build.gradle"), BUILD + recipe);
		Files.copy(Run.JAR, Files.createDirectory(project.resolve("gradle")).resolve("beanwright.jar"));
		Files.copy(Path.of("../wiring-maven-plugin/src/test/resources/sample/src/main/java/library/Library.java"),
				Files.createDirectories(project.resolve("src/main/java/library")).resolve("Library.java"));
		Run run = Run.of(project, "gradle", "--no-daemon", "check");
		assertThat(run.output()).contains("src/main/java/library/Library.java:23: error [missing-bean]",
				"(default)  Nothing found", "prod       Would not start");
		assertThat(run.exitCode()).isOne();
	}

}
