package dev.beanwright.app.h2import;

import org.flywaydb.core.Flyway;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayAutoConfiguration;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Import;

import dev.beanwright.app.command.Command;
import dev.beanwright.app.command.Commands;
import dev.beanwright.infra.database.DatabaseType;
import dev.beanwright.infra.database.EnableDatabase;

/**
 * The command {@code import}. Its context holds only the target's pool and Flyway.
 */
public final class ImportCommand implements Command {

	@Override
	public String name() {
		return "import";
	}

	@Override
	public String usage() {
		return "DATA_DIR  copies an H2 data folder into the empty PostgreSQL at --spring.datasource.url";
	}

	@Override
	public int run(String... args) {
		if (new DefaultApplicationArguments(args).getNonOptionArgs().size() != 1) {
			System.err.println("Usage: import DATA_DIR --spring.datasource.url=jdbc:postgresql://HOST:PORT/DATABASE");
			return 2;
		}
		return SpringApplication.exit(Commands.withoutServer(TargetOnlyConfig.class)
			.properties("spring.datasource.hikari.minimum-idle=0",
					"spring.datasource.hikari.data-source-properties.reWriteBatchedInserts=true")
			.run(args));
	}

	// Not a @Configuration, so the server's component scan passes it by.
	@EnableDatabase(type = DatabaseType.POSTGRES)
	@ImportAutoConfiguration(FlywayAutoConfiguration.class)
	@Import({ DataImport.class, NoMigrationAtStart.class })
	static class TargetOnlyConfig {

	}

	// The import migrates the schema itself, within its transaction.
	static class NoMigrationAtStart implements FlywayMigrationStrategy {

		@Override
		public void migrate(Flyway flyway) {
		}

	}

}
