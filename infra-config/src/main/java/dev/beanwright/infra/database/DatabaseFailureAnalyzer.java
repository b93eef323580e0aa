package dev.beanwright.infra.database;

import java.sql.SQLException;
import java.util.Objects;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/**
 * Reports a database that cannot be opened in Boot's Description and Action form.
 */
final class DatabaseFailureAnalyzer extends AbstractFailureAnalyzer<SQLException> {

	private static final String H2_ALREADY_OPEN = "90020";

	private static final String H2_FILE_CORRUPTED = "90030";

	@Override
	protected @Nullable FailureAnalysis analyze(Throwable rootFailure, SQLException cause) {
		String state = Objects.toString(cause.getSQLState(), "");
		if (state.equals(H2_ALREADY_OPEN)) {
			return analysis("The data folder is locked by another process.", cause,
					"Stop that process, or set hello.data-dir to another folder. Instances can share only PostgreSQL.");
		}
		if (state.equals(H2_FILE_CORRUPTED)) {
			return analysis("The file in the data folder is not a readable database.", cause,
					"Restore a backup, or set hello.data-dir to another folder.");
		}
		if (state.startsWith("08") || state.startsWith("28") || state.startsWith("3D") || state.startsWith("57P")) {
			return analysis("The database is unreachable, or refused the connection.", cause,
					"Check that it is running, and check spring.datasource.url, username and password.");
		}
		return null;
	}

	private static FailureAnalysis analysis(String summary, SQLException cause, String action) {
		return new FailureAnalysis("%s%n%n    %s".formatted(summary, cause.getMessage()), action, cause);
	}

}
