package dev.beanwright.app.h2import;

import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The PostgreSQL database that is being filled. Tables are named as SQL would name them,
 * with their quotes.
 */
final class Target {

	private static final String CREATE_IT = "Add it in a migration, and start the application once on H2. "
			+ "Or create it by hand in the empty PostgreSQL database. Nothing was imported.";

	private final JdbcTemplate template;

	private final JdbcClient jdbc;

	private final String history;

	Target(DataSource database, String history) {
		this.template = new JdbcTemplate(database);
		this.jdbc = JdbcClient.create(this.template);
		this.history = history;
	}

	/**
	 * Refuses if there is a row in the schema, or in a table that the import would fill.
	 */
	void requireEmpty(List<Name> toFill) {
		List<String> tables = this.jdbc.sql("""
				select format('%I.%I', schemaname, tablename) from pg_tables
				where schemaname = current_schema() and tablename <> ? order by 1""")
			.param(this.history)
			.query((row, index) -> row.getString(1))
			.list();
		Stream.concat(tables.stream(), toFill.stream().flatMap((table) -> find(table).stream())).forEach((table) -> {
			if (this.jdbc.sql("select exists (select from " + table + ")").query(Boolean.class).single()) {
				throw new FailureAnalyzedException("The PostgreSQL database is not empty: " + table + " has rows.",
						"Import into a new database, before the application has started on it.");
			}
		});
	}

	String nameOf(Name tableOrSequence) {
		return find(tableOrSequence).orElseThrow(() -> missing(tableOrSequence.inH2()));
	}

	private Optional<String> find(Name name) {
		return name.inPostgres()
			.filter((spelling) -> this.jdbc.sql("select to_regclass(?) is not null")
				.param(spelling)
				.query(Boolean.class)
				.single())
			.findFirst();
	}

	String columnOf(String table, String column) {
		List<String> columns = this.jdbc.sql("select attname from pg_attribute where attrelid = to_regclass(?)")
			.param(table)
			.query((row, index) -> row.getString(1))
			.list();
		return Name.spellings(column)
			.filter(columns::contains)
			.findFirst()
			.orElseThrow(() -> missing("the column " + column + " of " + table));
	}

	private static FailureAnalyzedException missing(String what) {
		return new FailureAnalyzedException("The data folder has " + what + ", which no migration creates.", CREATE_IT);
	}

	/**
	 * Drops the foreign keys from and to these tables.
	 * @return the statements that bring them back
	 */
	List<String> dropForeignKeys(List<String> tables) {
		List<String> restore = new ArrayList<>();
		for (String table : tables) {
			this.jdbc.sql("""
					select format('alter table %s drop constraint %I', conrelid::regclass, conname) as removal,
					format('alter table %s add constraint %I %s', conrelid::regclass, conname,
					pg_get_constraintdef(oid)) as addition
					from pg_constraint
					where contype = 'f' and conparentid = 0 and to_regclass(?) in (conrelid, confrelid)""")
				.param(table)
				.query((row, index) -> Map.entry(row.getString("removal"), row.getString("addition")))
				.list()
				.forEach((key) -> {
					execute(key.getKey());
					restore.add(key.getValue());
				});
		}
		return restore;
	}

	/**
	 * Inserts rows whose values are text, which the server reads by each column's type.
	 */
	void insert(String table, List<String> columns, List<@Nullable Object[]> rows) {
		int[] types = new int[columns.size()];
		Arrays.fill(types, Types.OTHER);
		this.template.batchUpdate("insert into %s (%s) overriding system value values (%s)".formatted(table,
				columns.stream().map(Name::quote).collect(Collectors.joining(", ")),
				String.join(", ", Collections.nCopies(columns.size(), "?"))), rows, types);
	}

	void continueCounter(String table, String column, long next) {
		if (this.jdbc.sql("select setval(pg_get_serial_sequence(?, ?), ?, false) is null")
			.params(table, column, next)
			.query(Boolean.class)
			.single()) {
			throw missing("a counter for the column " + column + " of " + table);
		}
	}

	void continueSequence(Name sequence, long next) {
		this.jdbc.sql("select setval(to_regclass(?), ?, false)").params(nameOf(sequence), next).query().singleValue();
	}

	long count(String table) {
		return this.jdbc.sql("select count(*) from " + table).query(Long.class).single();
	}

	void execute(String statement) {
		this.template.execute(statement);
	}

}
