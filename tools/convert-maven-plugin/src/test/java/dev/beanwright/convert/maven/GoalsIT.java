package dev.beanwright.convert.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Converts a sample Boot project, outside the reactor, with the packaged plugin.
 */
class GoalsIT {

	private static final String PLUGIN = "dev.beanwright:convert-maven-plugin:" + System.getProperty("plugin.version");

	private static final String XML = "src/main/resources/library.xml";

	private static final String APPLICATION = "src/main/java/library/LibraryApplication.java";

	@TempDir
	Path project;

	@Test
	void convertedProjectComparesEqualUntilItsXmlChanges() throws Exception {
		copy("pom.xml", "BOOT_VERSION", System.getProperty("boot.version"));
		copy(XML, "", "");
		copy(APPLICATION, "", "");
		assertThat(maven(0, "compile", PLUGIN + ":convert", "compile", PLUGIN + ":compare")).contains(
				"Converted 2 of 2 definitions",
				"In library.LibraryApplication, replace @ImportResource with @Import(library.LibraryConfig.class).",
				"This runs your code", "No difference observed in 2 beans.");
		assertThat(this.project.resolve("src/main/java/library/MessagesConfig.java")).exists();

		copy(APPLICATION, "@ImportResource(\"classpath:library.xml\")",
				"@org.springframework.context.annotation.Import(LibraryConfig.class)");
		copy(XML, "</beans>", "<alias name=\"messages\" alias=\"texts\"/></beans>");
		assertThat(maven(1, "compile", PLUGIN + ":compare")).contains("messages: aliases",
				"library.LibraryConfig differs from the XML.");
	}

	private void copy(String file, String target, String replacement) throws IOException {
		Files.createDirectories(this.project.resolve(file).getParent());
		Files.writeString(this.project.resolve(file),
				Files.readString(Path.of("src/test/resources/sample", file)).replace(target, replacement));
	}

	// Libraries and plugins come from the repository that this build has just used.
	private String maven(int expectedExit, String... goals) throws IOException, InterruptedException {
		Path settings = Files.writeString(this.project.resolve("settings.xml"),
				"<settings><mirrors><mirror><id>local</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
					.formatted(Path.of(System.getProperty("user.repository")).toUri()));
		Stream<String> command = Stream.of(
				Path.of(System.getProperty("maven.home"), "bin", (File.separatorChar != '/') ? "mvn.cmd" : "mvn")
					.toString(),
				"--batch-mode", "--no-transfer-progress", "--settings", settings.toString(), "--file",
				this.project.toString(), "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath(),
				"-Dconvert.xml=" + XML, "-Dconvert.package=library", "-Dconvert.name=Library",
				"-Dconvert.after=library.LibraryConfig", "-Dbundle=texts");
		ProcessBuilder builder = new ProcessBuilder(Stream.concat(command, Stream.of(goals)).toList());
		builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
		builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
		Process process = builder.redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.waitFor()).as(output).isEqualTo(expectedExit);
		return output;
	}

}
