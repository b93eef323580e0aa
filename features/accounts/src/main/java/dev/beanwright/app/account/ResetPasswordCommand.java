package dev.beanwright.app.account;

import java.util.List;

import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.command.Command;
import dev.beanwright.app.command.Commands;
import dev.beanwright.infra.common.PasswordEncoderConfig;
import dev.beanwright.infra.database.EnableDatabase;

/**
 * The way back into an account whose password is lost, for whoever holds the database. It
 * starts no server, runs no job and migrates nothing.
 */
public final class ResetPasswordCommand implements Command {

	@Override
	public String name() {
		return "reset-password";
	}

	@Override
	public String usage() {
		return "USERNAME  prints a new password, enables the account and ends its tokens";
	}

	@Override
	public int run(String... args) {
		List<String> names = new DefaultApplicationArguments(args).getNonOptionArgs();
		if (names.size() != 1) {
			System.err.println("Usage: java -jar JAR " + name() + " " + usage());
			return 2;
		}
		try (ConfigurableApplicationContext context = Commands.withoutServer(DatabaseOnlyConfig.class)
			.properties("logging.level.audit=info", "hello.create-data=false")
			.run(args)) {
			return context.getBean(PasswordReset.class).reset(names.get(0)) ? 0 : 1;
		}
	}

	// Not a @Configuration, so the server's component scan passes it by.
	@EnableDatabase
	@ComponentScan(basePackageClasses = Audit.class)
	@Import({ PasswordEncoderConfig.class, PasswordReset.class })
	static class DatabaseOnlyConfig {

	}

}
