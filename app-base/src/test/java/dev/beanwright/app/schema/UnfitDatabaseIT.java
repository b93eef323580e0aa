package dev.beanwright.app.schema;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class UnfitDatabaseIT {

	@Test
	void userWhoMayNotCreateIsToldWhatToGrant(CapturedOutput output) {
		PostgresDatabase database = PostgresDatabase.create("");
		String user = database.name();
		database.jdbc().sql("create user " + user + " password '" + Api.PASSWORD + "'").update();
		database.jdbc().sql("revoke create on schema public from public").update();
		assertThat(StartupReport.of(output, database.settingsAs(user))).contains("permission denied for schema public",
				"grant usage, create on schema SCHEMA to USER");
	}

	@Test
	void schemaWithAnotherTableWorksOnceTheAdviceIsFollowed(CapturedOutput output) {
		PostgresDatabase database = PostgresDatabase.create("");
		database.jdbc().sql("create table unrelated (id int)").update();
		String[] advice = Pattern.compile("--spring\\.flyway\\.\\S+")
			.matcher(StartupReport.of(output, database.settings()))
			.results()
			.map(MatchResult::group)
			.toArray(String[]::new);
		try (RunningApp app = RunningApp.start(database.settings(), advice)) {
			app.admin().get("/api/widgets").expect(200);
		}
	}

	@Test
	void databaseThatCannotStoreAllTextIsRefusedUnlessItIsInUse(CapturedOutput output) {
		PostgresDatabase database = PostgresDatabase.create("encoding 'LATIN1' locale 'C' template template0");
		assertThat(StartupReport.of(output, database.settings())).contains("LATIN1", "--encoding=UTF8");
		// One that was set up before goes on serving.
		Flyway.configure().dataSource(database.url(), "postgres", Api.PASSWORD).load().migrate();
		try (RunningApp app = RunningApp.start(database.settings())) {
			app.admin().get("/api/widgets").expect(200);
		}
		assertThat(output).containsPattern("WARN .* encoding is LATIN1");
	}

}
