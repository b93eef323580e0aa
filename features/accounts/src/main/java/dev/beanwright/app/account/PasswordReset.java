package dev.beanwright.app.account;

import javax.sql.DataSource;

import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.password.PasswordEncoder;

import dev.beanwright.app.audit.Audit;

/**
 * Gives an account a random password, and tells the console. Only the command imports it.
 */
class PasswordReset {

	private final JdbcClient jdbc;

	private final PasswordEncoder encoder;

	private final Audit audit;

	PasswordReset(DataSource dataSource, PasswordEncoder encoder, Audit audit) {
		this.jdbc = JdbcClient.create(dataSource);
		this.encoder = encoder;
		this.audit = audit;
	}

	boolean reset(String name) {
		String username = Credentials.username(name).orElse("");
		String password = Secrets.random();
		try {
			if (!store(username, password)) {
				System.err.println("There is no such account.");
				return false;
			}
		}
		catch (DataAccessException ex) {
			System.err.printf("The accounts cannot be changed: %s%nUse the server's folder and database settings.%n",
					ex.getMostSpecificCause().getMessage());
			return false;
		}
		this.audit.report("command-line", "password-reset", username);
		Secrets.printPassword(username, password);
		return true;
	}

	// Plain SQL, since the server may have yet to migrate this schema. A deleted account
	// has no hash.
	private boolean store(String username, String password) {
		return this.jdbc.sql("""
				update account set password_hash = ?, enabled = true, generation = generation + 1
				where username = ? and password_hash <> ''""")
			.params(this.encoder.encode(password), username)
			.update() == 1;
	}

}
