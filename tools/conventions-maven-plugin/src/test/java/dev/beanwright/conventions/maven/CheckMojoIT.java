package dev.beanwright.conventions.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Builds a sample project, outside the reactor, with the packaged plugin.
 */
class CheckMojoIT {

	/** The parents' BOMs come from the repository that this build has just used. */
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

	@BeforeEach
	void copySample() throws IOException {
		Path source = Path.of("src/test/resources/sample");
		this.sample = this.folder.resolve("sample");
		try (Stream<Path> paths = Files.walk(source)) {
			for (Path path : paths.toList()) {
				Files.copy(path, this.sample.resolve(source.relativize(path)));
			}
		}
	}

	@Test
	void bugFailsTheBuildUntilABaselineAcceptsIt() throws Exception {
		assertThat(maven(1, "validate")).contains(
				"[ERROR] loans/src/main/java/library/ClockWiring.java:10: error [unproxyable-config]",
				"The conventions are not followed: 1 error");
		String baseline = "-Dconventions.baseline=known.txt";
		maven(0, "conventions:check", baseline, "-Dconventions.writeBaseline");
		assertThat(maven(0, "validate", baseline)).containsOnlyOnce("Left out as already known: 1.")
			.contains("Checked with the parent project.");
	}

	@Test
	void moduleBuiltAloneTakesTheSettingsOfItsParent() throws Exception {
		assertThat(maven(1, "validate", "-pl", "loans", "-Dconventions.preset=strict"))
			.contains("advice [bean-method-public]")
			.doesNotContain("config-suffix");
	}

	@Test
	void fixChangesTheSourcesUnlessItIsADryRun() throws Exception {
		Path source = this.sample.resolve("loans/src/main/java/library/ClockWiring.java");
		String rule = "-Dconventions.rules=bean-method-public";
		assertThat(maven(0, "conventions:fix", rule, "-Dconventions.dryRun")).contains("+\tpublic Clock clock()");
		assertThat(source).content().doesNotContain("public Clock");
		assertThat(maven(0, "conventions:fix", rule)).contains("1 fixed, 0 left [bean-method-public]");
		assertThat(source).content().contains("public Clock clock()");
	}

	@Test
	void unknownPresetIsNamed() throws Exception {
		assertThat(maven(1, "validate", "-Dconventions.preset=harsh"))
			.contains("preset is 'harsh', but must be one of [bugs, recommended, strict]");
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
