package dev.beanwright.infra.database.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

import com.zaxxer.hikari.HikariDataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;

/**
 * A pool that lends its connections to one thread at a time. At a commit, H2 saves its
 * tables, indexes and undo logs one after another. If a second thread writes meanwhile,
 * and the process then dies, the file holds half a transaction or a row that stays
 * locked.
 * <p>
 * A pool of one connection would not do: Flyway and nested transactions need several.
 */
class SerialDataSource extends HikariDataSource {

	private final ReentrantLock turn = new ReentrantLock(true);

	/**
	 * Waits for this thread's turn, which lasts until it has closed its connections.
	 */
	@Override
	public Connection getConnection() throws SQLException {
		awaitTurn();
		try {
			return (Connection) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] { Connection.class },
					new Loan(borrow()));
		}
		catch (SQLException | RuntimeException ex) {
			this.turn.unlock();
			throw ex;
		}
	}

	/**
	 * Takes a connection from the pool, during this thread's turn.
	 */
	Connection borrow() throws SQLException {
		return super.getConnection();
	}

	private void awaitTurn() throws SQLException {
		try {
			if (!this.turn.tryLock(getConnectionTimeout(), TimeUnit.MILLISECONDS)) {
				throw new SQLTransientConnectionException(
						"Other threads have kept the database for " + getConnectionTimeout() + " ms");
			}
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new SQLTransientConnectionException("Interrupted while waiting for the database", ex);
		}
	}

	private final class Loan implements InvocationHandler {

		private final Connection connection;

		private boolean returned;

		private Loan(Connection connection) {
			this.connection = connection;
		}

		@Override
		public @Nullable Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
			return switch (method.getName()) {
				case "close" -> giveBack();
				case "equals" -> args[0] == proxy;
				default -> AopUtils.invokeJoinpointUsingReflection(this.connection, method, args);
			};
		}

		private @Nullable Object giveBack() throws SQLException {
			if (!this.returned) {
				this.returned = true;
				try {
					this.connection.close();
				}
				finally {
					SerialDataSource.this.turn.unlock();
				}
			}
			return null;
		}

	}

}
