package dev.beanwright.infra.database;

import java.sql.SQLException;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.annotation.Order;

/**
 * Reports a database that cannot be opened or written in Boot's Description and Action
 * form.
 */
@Order(0)
final class DatabaseFailureAnalyzer extends AbstractFailureAnalyzer<SQLException> {

	// By SQLSTATE.
	private static final List<Advice> ADVICE = List.of(
			new Advice("53100", "The database's disk is full.", "Make room on it."),
			new Advice("25006", "The database is read-only.",
					"Point spring.datasource.url at the primary server, or turn default_transaction_read_only off."),
			new Advice("42501", "The database user lacks a right.",
					"As the database's owner, run: grant usage, create on schema SCHEMA to USER. The schema is "
							+ "'public' unless the URL has ?currentSchema=, and must exist. If the tables exist, make the user "
							+ "their owner."),
			new Advice("53300", "The database has no connections left.",
					"Raise its max_connections, or lower spring.datasource.hikari.maximum-pool-size."),
			new Advice("(08|28|3D|57P).*", "The database is unreachable, or refused the connection.",
					"Check that it is running, and check spring.datasource.url, username and password."));

	@Override
	protected @Nullable FailureAnalysis analyze(Throwable rootFailure, SQLException cause) {
		return ADVICE.stream()
			.filter((advice) -> String.valueOf(cause.getSQLState()).matches(advice.states()))
			.findFirst()
			.map((advice) -> new FailureAnalysis("%s%n%n    %s".formatted(advice.summary(), cause.getMessage()),
					advice.action(), cause))
			.orElse(null);
	}

	private record Advice(String states, String summary, String action) {
	}

}
