package dev.beanwright.app.schema;

import java.sql.SQLException;
import java.time.Duration;
import java.util.stream.Stream;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.internal.info.MigrationInfoImpl;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.retry.RetryPolicy;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

import dev.beanwright.infra.database.Poolers;

/**
 * Migrates the schema while other instances serve from it. See {@link MigrationTimeouts}.
 */
@Component
class PatientMigration implements FlywayMigrationStrategy {

	private static final Logger logger = LoggerFactory.getLogger(PatientMigration.class);

	private static final String LOCK_NOT_AVAILABLE = "55P03";

	// Running instances catch up meanwhile.
	private static final Duration PAUSE = Duration.ofSeconds(2);

	private final RetryTemplate retries;

	PatientMigration(MigrationProperties settings) {
		this.retries = new RetryTemplate(RetryPolicy.builder()
			.predicate(PatientMigration::isWorthAnotherTry)
			.maxRetries(Long.MAX_VALUE)
			.delay(PAUSE)
			.timeout(settings.maxWait())
			.build());
	}

	@Override
	public void migrate(Flyway flyway) {
		chooseLock(flyway);
		this.retries.invoke(() -> new Utf8Migration().migrate(flyway));
	}

	// By default, Flyway keeps other instances out with a transaction of its own, for
	// which "create index concurrently" waits for ever. A pooler allows no other kind of
	// lock.
	private static void chooseLock(Flyway flyway) {
		boolean pooled = Boolean.TRUE
			.equals(new JdbcTemplate(flyway.getConfiguration().getDataSource()).execute(Poolers::carry));
		PostgreSQLConfigurationExtension postgres = flyway
			.getConfigurationExtension(PostgreSQLConfigurationExtension.class);
		postgres.setTransactionalLock(pooled && postgres.isTransactionalLock());
		if (postgres.isTransactionalLock()
				&& Stream.of(flyway.info().pending()).anyMatch(PatientMigration::needsNoTransaction)) {
			throw new FailureAnalyzedException(
					"A migration runs outside a transaction, which cannot work through a pooler.",
					"Set spring.flyway.url, user and password to reach the server itself.");
		}
	}

	private static boolean needsNoTransaction(MigrationInfo migration) {
		return migration instanceof MigrationInfoImpl known && !known.canExecuteInTransaction();
	}

	private static boolean isWorthAnotherTry(Throwable failure) {
		boolean waited = waitedForALock(failure);
		if (waited) {
			logger.warn("A migration is waiting for a table that another session is using");
		}
		return waited;
	}

	static boolean waitedForALock(Throwable failure) {
		return NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLException sql
				&& LOCK_NOT_AVAILABLE.equals(sql.getSQLState());
	}

}
