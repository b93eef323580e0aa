package dev.beanwright.app.h2import;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;

import dev.beanwright.app.schema.Utf8Migration;

/**
 * The steps of an import. The rows go into the schema version that they were written
 * under, so later migrations treat them as they would have in H2.
 */
class DataImport implements ApplicationRunner {

	private final Configuration migrations;

	private final DataSourceProperties settings;

	DataImport(Flyway flyway, DataSourceProperties settings) {
		this.migrations = flyway.getConfiguration();
		this.settings = settings;
	}

	@Override
	public void run(ApplicationArguments arguments) throws SQLException {
		Path folder = Path.of(arguments.getNonOptionArgs().get(0)).toAbsolutePath().normalize();
		try (DataFolder data = new DataFolder(folder);
				OneTransaction transaction = new OneTransaction(this.migrations.getDataSource())) {
			Source source = new Source(data.open(this.settings), this.migrations.getTable());
			Target target = new Target(transaction.connections(), this.migrations.getTable());
			FluentConfiguration flyway = Flyway.configure(this.migrations.getClassLoader())
				.configuration(this.migrations)
				.dataSource(transaction.connections())
				// The target may have empty tables that were made by hand.
				.baselineOnMigrate(true)
				.baselineVersion("0");
			target.requireEmpty(source.tables());
			MigrationVersion version = commonVersion(source.versions(), flyway.load().info());
			System.out.printf("Importing %s, at schema version %s%n", folder, version);
			new Utf8Migration().migrate(flyway.target(version).load());
			long rows = copy(source, target);
			flyway.target(this.migrations.getTarget()).load().migrate();
			transaction.commit();
			System.out.printf(Locale.ROOT, "Imported %,d rows. The counts of all tables match.%n", rows);
		}
	}

	private static MigrationVersion commonVersion(List<MigrationVersion> applied, MigrationInfoService target) {
		List<MigrationVersion> known = Stream.of(target.all()).map(MigrationInfo::getVersion).toList();
		for (MigrationVersion version : applied) {
			if (!known.contains(version)) {
				throw new FailureAnalyzedException(
						"The data folder has run migration " + version + ", which is unknown.",
						"Import with the jar and the spring.flyway.locations that last served this folder.");
			}
		}
		MigrationVersion last = Collections.max(applied);
		if (Stream.of(target.applied())
			.anyMatch((done) -> done.isVersioned() && done.getVersion().compareTo(last) > 0)) {
			throw new FailureAnalyzedException("The PostgreSQL database has a later schema than the data folder.",
					"Import into a new database.");
		}
		return last;
	}

	private static long copy(Source source, Target target) {
		List<TableCopy> copies = source.tables().stream().map((table) -> new TableCopy(table, source, target)).toList();
		// Without them, tables and rows can come in any order, cycles included.
		List<String> foreignKeys = target.dropForeignKeys(copies.stream().map(TableCopy::targetName).toList());
		long rows = copies.stream().mapToLong(TableCopy::run).sum();
		foreignKeys.forEach(target::execute);
		source.sequences().forEach(target::continueSequence);
		return rows;
	}

}
