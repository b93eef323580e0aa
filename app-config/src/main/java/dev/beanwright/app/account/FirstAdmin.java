package dev.beanwright.app.account;

import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

import dev.beanwright.app.security.Role;

/**
 * Creates the account {@code admin} in a new database, before the application is ready.
 */
@Component
@Order(0)
class FirstAdmin implements ApplicationRunner {

	private static final String USERNAME = "admin";

	private final JdbcAggregateOperations aggregates;

	private final PasswordEncoder encoder;

	private final AdminProperties settings;

	FirstAdmin(JdbcAggregateOperations aggregates, PasswordEncoder encoder, AdminProperties settings) {
		this.aggregates = aggregates;
		this.encoder = encoder;
		this.settings = settings;
	}

	@Override
	public void run(ApplicationArguments arguments) {
		if (this.aggregates.existsById(USERNAME, Account.class)) {
			return;
		}
		boolean generated = this.settings.password().isEmpty();
		String password = generated ? Secrets.random() : this.settings.password();
		try {
			this.aggregates.insert(Account.create(USERNAME, this.encoder.encode(password), Role.ADMIN));
		}
		catch (DuplicateKeyException ex) {
			// Another instance was faster, and its password is the one that counts.
			return;
		}
		if (generated) {
			// To the console and not to a logger, whose output may be shipped and kept.
			System.out.println("Generated password for admin: " + password);
		}
	}

}
