package dev.beanwright.app.schema;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.springframework.stereotype.Component;

/**
 * Lets a migration on PostgreSQL work for as long as it needs, but wait only briefly for
 * a lock: the queries of running instances queue up behind a change that waits.
 */
@Component
class MigrationTimeouts extends BaseCallback {

	@Override
	public boolean supports(Event event, Context context) {
		return event == Event.BEFORE_EACH_MIGRATE;
	}

	@Override
	public void handle(Event event, Context context) {
		Connection connection = context.getConnection();
		try (Statement statement = connection.createStatement()) {
			if ("PostgreSQL".equals(connection.getMetaData().getDatabaseProductName())) {
				// The pool restores the usual limit when it gets the connection back.
				connection.setNetworkTimeout(Runnable::run, 0);
				// Until the transaction ends. A migration that has none could not be
				// retried.
				statement.execute("select set_config('lock_timeout', '1s', true)");
			}
		}
		catch (SQLException ex) {
			throw new FlywayException("The time-outs of a migration could not be set", ex);
		}
	}

}
