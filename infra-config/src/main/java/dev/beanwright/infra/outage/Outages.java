package dev.beanwright.infra.outage;

import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.regex.Pattern;

/**
 * Recognises the failures that mean "the database cannot serve just now".
 */
public final class Outages {

	// SQLSTATE: connection, read-only, out of resources, server stopping, file errors,
	// and the two with which an embedded database says that it is closed.
	private static final Pattern STATES = Pattern.compile("08.*|25006|53.*|57P.*|58.*|90098|90121");

	private Outages() {
	}

	public static boolean isCauseOf(Throwable failure) {
		boolean inDriver = false;
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			if (cause instanceof SQLException sql) {
				inDriver = true;
				if (isOutage(sql)) {
					return true;
				}
			}
			// An embedded database reports a full disk as a general error.
			if (inDriver && cause instanceof IOException) {
				return true;
			}
		}
		return false;
	}

	private static boolean isOutage(SQLException failure) {
		if (failure.getSQLState() == null && "Connection is closed".equals(failure.getMessage())) {
			// Hikari's answer to the rollback on a connection that it has found broken.
			return true;
		}
		return failure instanceof SQLTransientConnectionException
				|| STATES.matcher(String.valueOf(failure.getSQLState())).matches();
	}

}
