package dev.beanwright.app.journey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Opens the databases that each release wrote: an H2 file, and the output of
 * {@code pg_dump --inserts}. Beside each is what that release's API showed of it. Never
 * write them again with a later one.
 */
class ReleasedDataIT {

	private Path fixtures;

	@ParameterizedTest
	@CsvSource({ "v3, H2", "v3, POSTGRES", "v5, H2", "v5, POSTGRES" })
	void everythingIsStillThere(String schema, Database kind) throws IOException, SQLException {
		this.fixtures = Path.of("src", "test", "resources", "schema-" + schema);
		JsonNode before = JsonMapper.shared()
			.readTree(this.fixtures.resolve(kind.name().toLowerCase(Locale.ROOT) + ".json"));
		List<JsonNode> shown = before.get("greetings").valueStream().toList();
		shown.forEach((item) -> ((ObjectNode) item).remove("owner"));
		try (RunningApp app = RunningApp.start((kind == Database.H2) ? copyOfTheFile() : restoredDump())) {
			Api api = app.anonymous();
			Api admin = api.withToken(api.requestToken("admin", "fixture password").expect(201).text("token"));
			Api reader = api.withToken(before.get("readerToken").asString());
			api.withToken(before.get("endedToken").asString()).get("/api/greetings").expect(401);
			assertThat(admin.get("/api/accounts").json().get("items")).isEqualTo(before.get("accounts"));

			// The newest was pending, and its job must run.
			assertThat(new GreetingApi(reader).awaitStatus("/api/greetings/" + idOf(shown.get(0)), "DELIVERED")
				.text("attempts")).isEqualTo("2");
			List<JsonNode> now = new GreetingApi(admin).all();
			assertThat(now).extracting((item) -> ((ObjectNode) item).remove("owner").asString())
				.containsExactly("reader", "reader", "reader", "reader", "admin");
			assertThat(now.subList(1, 5)).isEqualTo(shown.subList(1, 5));
			assertThat(admin.get("/api/greetings?cursor=" + before.get("cursor").asString()).json().get("items"))
				.extracting(ReleasedDataIT::idOf)
				.containsExactly(idOf(shown.get(4)));

			Map.of("quoted", shown.get(2), "\"quoted\"", shown.get(2), "bare", shown.get(3), "\"bare\"", shown.get(3))
				.forEach((key,
						first) -> assertThat(
								new GreetingApi(reader.with("Idempotency-Key", key)).post(first.get("name").asString())
									.text("id"))
							.isEqualTo(idOf(first)));
			String added = new GreetingApi(reader).post("After the upgrade").expect(201).text("id");
			assertThat(idOf(new GreetingApi(reader).all().get(0))).isEqualTo(added);
		}
	}

	private static String idOf(JsonNode greeting) {
		return greeting.get("id").asString();
	}

	private List<String> copyOfTheFile() throws IOException {
		Path folder = Scratch.folder();
		Files.copy(this.fixtures.resolve("app.mv.db"), folder.resolve("app.mv.db"));
		return List.of("--hello.data-dir=" + folder);
	}

	private List<String> restoredDump() throws IOException, SQLException {
		List<String> settings = Database.POSTGRES.create();
		PropertySource<?> values = new SimpleCommandLinePropertySource(settings.toArray(String[]::new));
		UnaryOperator<String> setting = (name) -> (String) values.getProperty("spring.datasource." + name);
		try (Connection connection = DriverManager.getConnection(setting.apply("url"), setting.apply("username"),
				setting.apply("password")); Statement statement = connection.createStatement()) {
			statement.execute(Files.readString(this.fixtures.resolve("postgres.sql")));
		}
		return settings;
	}

}
