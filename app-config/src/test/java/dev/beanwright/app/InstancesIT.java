package dev.beanwright.app;

import java.time.Duration;
import java.util.List;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;

import static org.assertj.core.api.Assertions.assertThat;

class InstancesIT {

	@Test
	void instancesStartTogetherOnAnEmptyDatabaseAndShareRevocations() {
		List<String> database = Database.POSTGRES.create();
		try (Jar first = Jar.serve(database); Jar second = Jar.serve(database)) {
			Answer token = first.api().requestToken("admin", Api.PASSWORD).expect(201);
			Api there = second.api().withToken(token.text("token"));
			there.get("/api/accounts").expect(200);
			there.at(first.api()).delete("/api/tokens/" + token.text("id")).expect(204);
			Patience.eventually().atMost(Duration.ofSeconds(5)).until(() -> there.get("/api/accounts").status() == 401);
		}
	}

	// part h2
	@Test
	void secondInstanceOnOneDataFolderEndsWithAReport() {
		try (Jar first = Jar.serve(List.of(), "--logging.structured.format.console=ecs")) {
			first.api().signIn("admin");
			Jar second = Jar.serve(List.of("--hello.data-dir=" + first.folder().resolve("data")));
			assertThat(second.exitCode()).isOne();
			assertThat(second.output()).containsSubsequence("Description:", "locked by another process", "Action:");
			// The first instance also shows the JSON form of the log.
			assertThat(first.output()
				.lines()
				.filter((line) -> line.contains("token-issued"))
				.map(JsonMapper.shared()::readTree)).singleElement().matches((entry) -> entry.has("traceId"));
		}
	}
	// end h2

}
