package dev.beanwright.app;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.support.PropertiesLoaderUtils;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Flyway refuses to open a database if a migration that it has run was changed since.
 */
class MigrationsTests {

	@Test
	void noReleasedMigrationHasBeenEditedOrLost() throws IOException {
		Map<Object, Object> applied = Stream.of(RunningApp.shared(Database.DEFAULT).bean(Flyway.class).info().applied())
			.collect(
					Collectors.toMap(MigrationInfo::getScript, (migration) -> String.valueOf(migration.getChecksum())));
		assertThat(applied)
			.containsAllEntriesOf(PropertiesLoaderUtils.loadAllProperties("released-migrations.properties"));
	}

}
