package dev.beanwright.app.h2import;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;

import javax.sql.DataSource;

import org.springframework.aop.support.AopUtils;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A transaction that also spans Flyway's work. PostgreSQL can roll back a schema change,
 * so an import that fails or is killed leaves the database as it was.
 */
final class OneTransaction implements AutoCloseable {

	private static final Set<String> IGNORED = Set.of("close", "commit", "setAutoCommit");

	private final Connection connection;

	OneTransaction(DataSource database) throws SQLException {
		this.connection = database.getConnection();
		this.connection.setAutoCommit(false);
		// Building an index may keep the server silent for minutes.
		this.connection.setNetworkTimeout(Runnable::run, 0);
	}

	/**
	 * Returns a source whose connections all join this transaction, and cannot commit it.
	 */
	DataSource connections() {
		Object joined = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] { Connection.class },
				(proxy, method, args) -> IGNORED.contains(method.getName()) ? null
						: AopUtils.invokeJoinpointUsingReflection(this.connection, method, args));
		return new SingleConnectionDataSource((Connection) joined, true);
	}

	void commit() throws SQLException {
		this.connection.commit();
	}

	@Override
	public void close() throws SQLException {
		try (Connection ending = this.connection) {
			ending.rollback();
		}
	}

}
