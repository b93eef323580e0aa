package dev.beanwright.app.schema;

import java.sql.Connection;

import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Sets a database up only if it can store any text. One that cannot would start, and fail
 * on the first name with a character that it lacks.
 */

public class Utf8Migration implements FlywayMigrationStrategy {

	private static final Logger logger = LoggerFactory.getLogger(Utf8Migration.class);

	private static final String CURE = "Make a new one with: createdb --encoding=UTF8 --locale=C --template=template0 "
			+ "NAME. If the old one holds data, move that with pg_dump and pg_restore.";

	@Override
	public void migrate(Flyway flyway) {
		JdbcTemplate jdbc = new JdbcTemplate(flyway.getConfiguration().getDataSource());
		String product = jdbc.execute((Connection connection) -> connection.getMetaData().getDatabaseProductName());
		if ("PostgreSQL".equals(product)) {
			check(jdbc.queryForObject("show server_encoding", String.class), flyway);
		}
		flyway.migrate();
	}

	private static void check(@Nullable String encoding, Flyway flyway) {
		if ("UTF8".equals(encoding)) {
			return;
		}
		String problem = "The database's encoding is " + encoding + ", which cannot store all text. It should be UTF8.";
		// A database that is in use stays in use.
		if (flyway.info().current() == null) {
			throw new FailureAnalyzedException(problem, CURE);
		}
		logger.warn("{} {}", problem, CURE);
	}

}
