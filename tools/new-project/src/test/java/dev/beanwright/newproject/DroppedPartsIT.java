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
		new Maven(this.folder).verify(project, List.of("SettingsPageTests"));
		try (Command server = Command.java(project, "-jar", Service.jar(project).toString())) {
			Service.assertStoresAGreeting(server);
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
		// Only these two parts have beans under the default settings.
		String output = new Maven(this.folder).run(this.folder, "test", "-DskipLint",
				"-Dtest=**/nolegacyxml/**/WiringAsReviewedTests,**/nowebhook/**/WiringAsReviewedTests");
		assertThat(output.lines()).filteredOn((line) -> line.matches(".*Tests run: [1-9].*WiringAsReviewedTests"))
			.hasSize(2);
	}

}
