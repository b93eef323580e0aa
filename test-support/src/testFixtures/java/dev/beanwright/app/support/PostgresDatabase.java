package dev.beanwright.app.support;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * One database on a {@link PostgresServer}, as its superuser reaches it.
 */
public record PostgresDatabase(String host, int port, String name) {

	/**
	 * Creates an empty database on the shared server.
	 * @param options what follows the name in {@code create database}
	 */
	public static PostgresDatabase create(String options) {
		return PostgresServer.shared().createDatabase(options);
	}

	/**
	 * Returns this database as it is reached through a go-between on this machine.
	 */
	public PostgresDatabase via(int localPort) {
		return new PostgresDatabase("127.0.0.1", localPort, this.name);
	}

	public String url() {
		return "jdbc:postgresql://" + this.host + ":" + this.port + "/" + this.name;
	}

	/**
	 * Returns the application's settings for this database.
	 */
	public List<String> settings() {
		return settingsAs(PostgresServer.USER);
	}

	public List<String> settingsAs(String user) {
		return List.of("--spring.datasource.url=" + url(), "--spring.datasource.username=" + user,
				"--spring.datasource.password=" + Api.PASSWORD);
	}

	/**
	 * Returns a client that opens a new connection for each statement.
	 */
	public JdbcClient jdbc() {
		return JdbcClient.create(new DriverManagerDataSource(url(), PostgresServer.USER, Api.PASSWORD));
	}

	/**
	 * Makes new connections read-only or writable. Those that are open stay as they are.
	 */
	public void setReadOnly(boolean readOnly) {
		new PostgresDatabase(this.host, this.port, "postgres").jdbc()
			.sql("alter database " + this.name + " set default_transaction_read_only = " + readOnly)
			.update();
	}

	public void dropConnections() {
		jdbc()
			.sql("select pg_terminate_backend(pid) from pg_stat_activity where datname = ? and pid <> pg_backend_pid()")
			.param(this.name)
			.query()
			.listOfRows();
	}

}
