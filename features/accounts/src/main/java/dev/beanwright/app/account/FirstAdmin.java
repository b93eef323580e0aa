package dev.beanwright.app.account;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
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

	private static final Logger logger = LoggerFactory.getLogger(FirstAdmin.class);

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
		boolean generated = this.settings.password().isEmpty();
		String password = generated ? Secrets.random() : this.settings.password();
		boolean created = create(password);
		if (created && generated) {
			Secrets.printPassword(USERNAME, password);
		}
		if (!created && !generated) {
			logger.info("hello.admin.password is ignored: it only sets the password in a new database. "
					+ "For a lost one, run 'reset-password admin'");
		}
	}

	private boolean create(String password) {
		// The row of a deleted account counts too, so a restart does not bring it back.
		if (this.aggregates.existsById(USERNAME, Account.class)) {
			return false;
		}
		try {
			this.aggregates.insert(Account.create(USERNAME, this.encoder.encode(password), Role.ADMIN));
			return true;
		}
		catch (DuplicateKeyException ex) {
			// Another instance was faster, and its password is the one that counts.
			return false;
		}
	}

}
