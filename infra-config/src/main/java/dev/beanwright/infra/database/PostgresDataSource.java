package dev.beanwright.infra.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.support.JdbcUtils;

import dev.beanwright.infra.common.Throttle;

/**
 * A pool for PostgreSQL that copes with a failover, and with a pooler such as PgBouncer.
 */
final class PostgresDataSource extends HikariDataSource {

	private static final String READ_ONLY = "25006";

	private static final String PREPARE_THRESHOLD = "prepareThreshold";

	private final Throttle renewals = new Throttle(Duration.ofSeconds(1));

	private volatile @Nullable Boolean avoidsNamedStatements;

	PostgresDataSource(String url) {
		setJdbcUrl(url);
		// By default, a thread waits for ever on a server that has vanished.
		addDataSourceProperty("socketTimeout", "30");
		// By default, an error's message quotes the statement's values.
		addDataSourceProperty("logServerErrorDetail", "false");
		// By default, the first of several hosts is taken, even if it is now a standby.
		addDataSourceProperty("targetServerType", "preferPrimary");
		setExceptionOverride(new RenewIfReadOnly());
	}

	@Override
	public Connection getConnection() throws SQLException {
		Connection connection = super.getConnection();
		try {
			if (connection.isWrapperFor(PGConnection.class) && avoidsNamedStatements(connection)) {
				connection.unwrap(PGConnection.class).setPrepareThreshold(0);
			}
			return connection;
		}
		catch (SQLException ex) {
			JdbcUtils.closeConnection(connection);
			throw ex;
		}
	}

	// A pooler may give each transaction another session, which lacks the statements
	// that the driver has prepared by name.
	private boolean avoidsNamedStatements(Connection connection) throws SQLException {
		Boolean avoids = this.avoidsNamedStatements;
		if (avoids == null) {
			boolean chosen = getJdbcUrl().contains(PREPARE_THRESHOLD + "=")
					|| getDataSourceProperties().containsKey(PREPARE_THRESHOLD);
			avoids = !chosen && Poolers.carry(connection);
			this.avoidsNamedStatements = avoids;
		}
		return avoids;
	}

	/**
	 * Replaces all connections when one is read-only. They would pass the pool's checks,
	 * and stay with the old server after the address has moved to the new one.
	 */
	private final class RenewIfReadOnly implements SQLExceptionOverride {

		@java.lang.Override
		public SQLExceptionOverride.Override adjudicate(SQLException failure) {
			if (READ_ONLY.equals(failure.getSQLState()) && PostgresDataSource.this.renewals.tryPass()) {
				getHikariPoolMXBean().softEvictConnections();
			}
			return SQLExceptionOverride.Override.CONTINUE_EVICT;
		}

	}

}
