package dev.beanwright.infra.database.h2;

import java.sql.SQLException;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.annotation.Order;

/**
 * Reports a data folder that H2 cannot open, by the SQLSTATEs that only H2 has.
 */
@Order(0)
final class H2FailureAnalyzer extends AbstractFailureAnalyzer<SQLException> {

	@Override
	protected @Nullable FailureAnalysis analyze(Throwable rootFailure, SQLException cause) {
		return switch (String.valueOf(cause.getSQLState())) {
			case "90020" -> report(cause, "The data folder is locked by another process.",
					"Stop that process, or set hello.data-dir to another folder. Instances can share only PostgreSQL.");
			case "90030", "90048" -> report(cause, "The file in the data folder is not a readable database.",
					"Restore a backup, or set hello.data-dir to another folder.");
			case "90028", "90031", "90097" -> report(cause, "The data folder cannot be written.",
					"Make room on its disk, and check that this user may write to the folder and its files.");
			default -> null;
		};
	}

	private static FailureAnalysis report(SQLException cause, String summary, String action) {
		return new FailureAnalysis("%s%n%n    %s".formatted(summary, cause.getMessage()), action, cause);
	}

}
