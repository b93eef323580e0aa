package dev.beanwright.newproject;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

import org.awaitility.Awaitility;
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
	void leanestProjectWithTheShortestNamePassesItsChecksAndRuns() throws Exception {
		Path project = this.folder.resolve("b");
		new Target(project).write(Repository.generate(Names.of("a", "b", Optional.of("c")),
				Part.OPTIONAL.stream().filter((part) -> !part.equals(Part.IAM)).toArray(Part[]::new)));
		Maven maven = new Maven(this.folder);
		maven.verify(project, List.of("SettingsPageTests", "EnableDatabaseTests", "WidgetServiceTests"));
		try (Command server = maven.start(project, Repository.firstCommand(project))) {
			Awaitility.await()
				.atMost(Duration.ofMinutes(2))
				.until(() -> Service.get(server, "/actuator/health", null).contains("\"UP\""));
			assertThat(Service.get(server, "/actuator/jobs", null)).contains("\"Send a bearer token.\"");
		}
	}

}
