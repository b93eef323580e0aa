package dev.beanwright.app.support;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;

import org.testcontainers.DockerClientFactory;

/**
 * A real PostgreSQL server: in a container where Docker works, else from embedded
 * binaries.
 */
public abstract class PostgresServer implements AutoCloseable {

	static final String USER = "postgres";

	private static PostgresServer shared;

	final int port = Scratch.port();

	public static PostgresServer start() {
		PostgresServer server = DockerClientFactory.instance().isDockerAvailable() ? new ContainerPostgresServer()
				: new EmbeddedPostgresServer();
		server.resume();
		return server;
	}

	/**
	 * Returns the server for tests that never stop it.
	 */
	static synchronized PostgresServer shared() {
		if (shared == null) {
			shared = start();
			Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
		}
		return shared;
	}

	/**
	 * Creates an empty database, and returns the application's settings for it.
	 */
	public List<String> createDatabase() {
		return createDatabase("").settings();
	}

	PostgresDatabase createDatabase(String options) {
		String name = "test_" + UUID.randomUUID().toString().replace("-", "");
		try (Connection connection = connect(); Statement statement = connection.createStatement()) {
			statement.execute("create database " + name + " " + options);
		}
		catch (SQLException ex) {
			throw new IllegalStateException(ex);
		}
		return new PostgresDatabase(host(), this.port, name);
	}

	Connection connect() throws SQLException {
		return DriverManager.getConnection(new PostgresDatabase(host(), this.port, "postgres").url(), USER,
				Api.PASSWORD);
	}

	abstract String host();

	/**
	 * Stops the server, and keeps its data.
	 */
	public abstract void halt();

	/**
	 * Starts the server, on the same port and data as before.
	 */
	public abstract void resume();

	@Override
	public abstract void close();

}
