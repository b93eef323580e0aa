package dev.beanwright.infra.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

import org.postgresql.PGConnection;

/**
 * Recognises a pooler such as PgBouncer, which may give each transaction another session.
 */
public final class Poolers {

	private Poolers() {
	}

	/**
	 * Tells whether a connection is one to PostgreSQL that goes through a pooler. That
	 * makes up the process id that it announces, since no one process is ours.
	 */
	public static boolean carry(Connection connection) throws SQLException {
		if (!connection.isWrapperFor(PGConnection.class)) {
			return false;
		}
		try (Statement statement = connection.createStatement();
				ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
			return process.next() && process.getInt(1) != connection.unwrap(PGConnection.class).getBackendPID();
		}
		finally {
			if (!connection.getAutoCommit()) {
				connection.rollback();
			}
		}
	}

}
