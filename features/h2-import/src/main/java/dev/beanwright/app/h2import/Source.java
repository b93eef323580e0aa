package dev.beanwright.app.h2import;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import javax.sql.DataSource;

import org.flywaydb.core.api.MigrationVersion;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * What the H2 database holds.
 */
final class Source {

	private final JdbcClient jdbc;

	private final String history;

	Source(DataSource database, String history) {
		this.jdbc = JdbcClient.create(database);
		this.history = history;
	}

	/**
	 * Returns the versions of the migrations that have run, of which there is at least
	 * one.
	 */
	List<MigrationVersion> versions() {
		List<MigrationVersion> versions = allTables().stream()
			.filter(this::isHistory)
			.flatMap((table) -> this.jdbc.sql("""
					select "version" from %s
					where "success" and "version" is not null and "type" <> 'BASELINE'""".formatted(table.inH2()))
				.query((row, index) -> MigrationVersion.fromVersion(row.getString(1)))
				.list()
				.stream())
			.toList();
		if (versions.isEmpty()) {
			throw new FailureAnalyzedException("No migration has run in the data folder, so it has nothing to import.",
					"Name the folder that was hello.data-dir.");
		}
		return versions;
	}

	List<Name> tables() {
		return allTables().stream().filter((table) -> !isHistory(table)).toList();
	}

	private List<Name> allTables() {
		return this.jdbc.sql("""
				select table_schema, table_name from information_schema.tables
				where table_type = 'BASE TABLE' and table_schema <> 'INFORMATION_SCHEMA' order by 1, 2""")
			.query((row, index) -> new Name(row.getString(1), row.getString(2)))
			.list();
	}

	private boolean isHistory(Name table) {
		return table.name().equals(this.history);
	}

	/**
	 * Returns the columns that are stored, and not computed from others.
	 */
	List<Column> columns(Name table) {
		return this.jdbc.sql("""
				select column_name, identity_base from information_schema.columns
				where table_schema = ? and table_name = ? and is_generated = 'NEVER' order by ordinal_position""")
			.params(table.schema(), table.name())
			.query((row, index) -> new Column(row.getString(1), row.getObject(2, Long.class)))
			.list();
	}

	/**
	 * Returns the next value of each sequence that belongs to no column.
	 */
	Map<Name, Long> sequences() {
		return this.jdbc.sql("""
				select sequence_schema, sequence_name, coalesce(base_value, maximum_value)
				from information_schema.sequences""")
			.query((row, index) -> Map.entry(new Name(row.getString(1), row.getString(2)), row.getLong(3)))
			.list()
			.stream()
			.collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
	}

	long count(Name table) {
		return this.jdbc.sql("select count(*) from " + table.inH2()).query(Long.class).single();
	}

	void forEachRow(Name table, List<Column> columns, RowCallbackHandler handler) {
		String names = columns.stream().map((column) -> Name.quote(column.name())).collect(Collectors.joining(", "));
		this.jdbc.sql("select " + names + " from " + table.inH2()).query(handler);
	}

	/**
	 * A column.
	 *
	 * @param next the value that its counter gives next, if it has one
	 */
	record Column(String name, @Nullable Long next) {
	}

}
