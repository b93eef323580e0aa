package dev.beanwright.app.schema;

import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/**
 * Reports a schema that cannot be migrated. It comes last, as the database's own refusal
 * says more.
 */
final class MigrationFailureAnalyzer extends AbstractFailureAnalyzer<FlywayException> {

	@Override
	protected @Nullable FailureAnalysis analyze(Throwable rootFailure, FlywayException cause) {
		if (CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE.equals(cause.getErrorCode())) {
			return new FailureAnalysis("The database's schema is not empty, and this application has never used it.",
					"Check that spring.datasource.url names the right database. To share its schema, start once with "
							+ "--spring.flyway.baseline-on-migrate=true --spring.flyway.baseline-version=0",
					cause);
		}
		if (PatientMigration.waitedForALock(cause)) {
			return new FailureAnalysis(
					"A migration has waited too long for a table that another session is using. Nothing of it was applied.%n%n%s"
						.formatted(cause.getMessage()),
					"Start again when that session, such as a pg_dump, has ended; pg_stat_activity shows it. "
							+ "Or raise hello.migrations.max-wait.",
					cause);
		}
		String action = (cause instanceof FlywayValidateException)
				? "Start the jar whose migrations made this database, or a later one. Undo any edit to a migration "
						+ "that has run, and put the change into a new one."
				: "Correct the migration, or remove what is in its way, and start again.";
		return new FailureAnalysis("The database's schema could not be migrated.%n%n%s".formatted(cause.getMessage()),
				action, cause);
	}

}
