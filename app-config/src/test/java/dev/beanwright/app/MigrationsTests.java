package dev.beanwright.app;

import java.util.Map;

import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Flyway refuses to open a database if a migration that it has run was changed since.
 */
class MigrationsTests {

	// Add a migration here when it is released. An entry never changes.
	private static final Map<String, Integer> RELEASED = Map.of("V1__accounts.sql", 2054841612, "V2__jobs.sql",
			-1328558742, "V3__greetings.sql", -542778277);

	@Test
	void noReleasedMigrationHasBeenEdited() {
		assertThat(RunningApp.shared(Database.DEFAULT).bean(Flyway.class).info().applied())
			.filteredOn((migration) -> RELEASED.containsKey(migration.getScript()))
			.isNotEmpty()
			.allSatisfy((migration) -> assertThat(migration.getChecksum()).as(migration.getScript())
				.isEqualTo(RELEASED.get(migration.getScript())));
	}

}
