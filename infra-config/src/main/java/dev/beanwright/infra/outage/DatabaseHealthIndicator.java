package dev.beanwright.infra.outage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

import javax.sql.DataSource;

import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.Status;
import org.springframework.stereotype.Component;

/**
 * Replaces Boot's indicator, to which a read-only database is up, and which waits for a
 * silent one as long as any query would.
 */
@Component("dbHealthIndicator")
@ConditionalOnEnabledHealthIndicator("db")
final class DatabaseHealthIndicator extends AbstractHealthIndicator {

	private static final Duration TIMEOUT = Duration.ofSeconds(2);

	// It fails as a write would, so the pool and the log react as they do to a write.
	private static final String FAIL_IF_READ_ONLY = """
			do $$ begin
				if current_setting('transaction_read_only')::boolean then
					raise read_only_sql_transaction using message = 'the database is read-only';
				end if;
			end $$""";

	private final DataSource dataSource;

	DatabaseHealthIndicator(DataSource dataSource) {
		this.dataSource = dataSource;
	}

	@Override
	protected void doHealthCheck(Health.Builder health) throws SQLException {
		try (Connection connection = this.dataSource.getConnection();
				Statement statement = connection.createStatement()) {
			// The pool restores the usual limit when it gets the connection back.
			connection.setNetworkTimeout(Runnable::run, (int) TIMEOUT.toMillis());
			String product = connection.getMetaData().getDatabaseProductName();
			statement.execute("PostgreSQL".equals(product) ? FAIL_IF_READ_ONLY : "select 1");
			health.status(connection.isReadOnly() ? Status.DOWN : Status.UP).withDetail("database", product);
		}
	}

}
