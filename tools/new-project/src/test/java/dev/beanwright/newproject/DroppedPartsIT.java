package dev.beanwright.newproject;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

@DisabledOnOs(OS.WINDOWS)
class DroppedPartsIT {

	@TempDir
	Path folder;

	@Test
	void projectWithNoOptionalPartAndTheShortestNamePassesItsChecksAndRuns() throws Exception {
		Path project = this.folder.resolve("b");
		new Target(project)
			.write(Repository.generate(Names.of("a", "b", Optional.of("c")), Part.OPTIONAL.toArray(Part[]::new)));
		Maven maven = new Maven(this.folder);
		maven.verify(project, List.of("SettingsPageTests", "EnableDatabaseTests", "JobQueuesTests"));
		try (Command server = maven.start(project, Repository.firstCommand(project))) {
			assertThat(Service.signIn(server)).startsWith("local_");
		}
	}

	// One build holds them all, since a warm compiler is several times as fast.
	@Test
	void projectWithoutAnyOnePartCompilesAndMatchesItsSnapshot() throws Exception {
		StringBuilder modules = new StringBuilder();
		for (Part part : Part.OPTIONAL) {
			String name = "no-" + part.option();
			new Target(this.folder.resolve(name))
				.write(Repository.generate(Names.of("com.acme", name, Optional.empty()), part));
			modules.append("<module>").append(name).append("</module>");
		}
		// They all look for the jar in the root of this build.
		Path jar = this.folder.resolve(Tool.WIRING.jar());
		Files.createDirectories(jar.getParent());
		Files.createFile(jar);
		Command.java(Repository.ROOT, "tools/new-project/NewProject.java", "--update-tools", this.folder.toString())
			.succeed();
		Files.writeString(this.folder.resolve("pom.xml"), """
				<project>
					<modelVersion>4.0.0</modelVersion>
					<groupId>com.acme</groupId>
					<artifactId>all</artifactId>
					<version>1</version>
					<packaging>pom</packaging>
					<modules>%s</modules>
				</project>
				""".formatted(modules));
		// Only these parts have beans under the default settings.
		String output = new Maven(this.folder).run(this.folder, "test", "-DskipLint",
				"-Dtest=%regex[.*/no(legacyxml|webhook|greeting|h2)/.*/WiringAsReviewedTests.*]");
		assertThat(output.lines()).filteredOn((line) -> line.matches(".*Tests run: [1-9].*WiringAsReviewedTests"))
			.hasSize(4);
	}

}
