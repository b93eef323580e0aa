package dev.beanwright.app.greeting;

import java.util.List;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

class DanishOrderIT {

	@Test
	void filterFindsEveryChannelWhereTextIsNotSortedByCharacterCodes() {
		PostgresDatabase database = PostgresDatabase.create("");
		List<String> danish = database.jdbc()
			.sql("select collname from pg_collation where collname = 'da_DK.utf8'")
			.query(String.class)
			.list();
		assumeThat(danish).as("the locale da_DK.UTF-8 is installed").isNotEmpty();
		try (RunningApp app = RunningApp
			.start(PostgresDatabase.create("locale 'da_DK.utf8' template template0").settings())) {
			List<String> channels = List.of("a", "aa", "-aa", "_aa", "AA", "z");
			channels.forEach((channel) -> new Rows(app).insert("admin", channel, "FAILED"));
			assertThat(new GreetingApi(app.admin()).all("status=FAILED")).hasSameSizeAs(channels);
		}
	}

}
