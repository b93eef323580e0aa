package dev.beanwright.wiring.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Builds a sample project, outside the reactor, with the packaged plugin.
 */
class VerifyMojoIT {

	/**
	 * Spring Boot and Maven's plugins come from the repository that this build has just
	 * used.
	 */
	private static final String SETTINGS = """
			<settings>
				<mirrors>
					<mirror><id>local</id><mirrorOf>*</mirrorOf><url>%s</url></mirror>
				</mirrors>
			</settings>
			""";

	@TempDir
	Path folder;

	private Path sample;

	@Test
	void buildFailsOnlyForTheProfileThatWouldNotStart() throws Exception {
		this.sample = this.folder.resolve("sample");
		FileSystemUtils.copyRecursively(Path.of("src/test/resources/sample"), this.sample);
		Path pom = this.sample.resolve("pom.xml");
		Files.writeString(pom, Files.readString(pom).replace("@boot.version@", System.getProperty("boot.version")));
		assertThat(maven(0, "process-classes")).contains("[INFO] (default)  Nothing found that would stop the start.");
		assertThat(maven(1, "wiring:verify", "-Dwiring.profiles=prod")).contains(
				"[ERROR] src/main/java/library/Library.java:23: error [missing-bean]", "did not pass verification");
	}

	private String maven(int expectedExit, String... arguments) throws IOException, InterruptedException {
		Path settings = Files.writeString(this.folder.resolve("settings.xml"),
				SETTINGS.formatted(Path.of(System.getProperty("user.repository")).toUri()));
		Path launcher = Path.of(System.getProperty("maven.home"), "bin",
				(File.separatorChar != '/') ? "mvn.cmd" : "mvn");
		List<String> command = new ArrayList<>(
				List.of(launcher.toString(), "--batch-mode", "--no-transfer-progress", "--settings",
						settings.toString(), "-Dmaven.repo.local=" + Path.of("target/repository").toAbsolutePath(),
						"-Dplugin.version=" + System.getProperty("plugin.version")));
		command.addAll(List.of(arguments));
		ProcessBuilder builder = new ProcessBuilder(command).directory(this.sample.toFile()).redirectErrorStream(true);
		builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
		builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
		Process process = builder.start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.waitFor()).as(output).isEqualTo(expectedExit);
		return output;
	}

}
