package dev.beanwright.app.h2import;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

import dev.beanwright.app.h2import.Source.Column;

/**
 * Streams one table's rows into PostgreSQL, a batch at a time.
 */
final class TableCopy {

	private static final int BATCH_ROWS = 1024;

	private static final int BATCH_CHARACTERS = 1_000_000;

	private static final int ROWS_PER_REPORT = 100_000;

	private final Name table;

	private final Source source;

	private final Target target;

	private final String targetName;

	private final List<Column> columns;

	private final List<String> targetColumns;

	private final List<@Nullable Object[]> batch = new ArrayList<>();

	private long batchCharacters;

	private long read;

	TableCopy(Name table, Source source, Target target) {
		this.table = table;
		this.source = source;
		this.target = target;
		this.targetName = target.nameOf(table);
		this.columns = source.columns(table);
		this.targetColumns = this.columns.stream()
			.map((column) -> target.columnOf(this.targetName, column.name()))
			.toList();
	}

	String targetName() {
		return this.targetName;
	}

	/**
	 * Copies the rows and the counters.
	 * @return the number of rows
	 */
	long run() {
		long total = this.source.count(this.table);
		try {
			// A migration may have put rows there. H2 has them too, as they now are.
			this.target.execute("truncate " + this.targetName);
			this.source.forEachRow(this.table, this.columns, (row) -> add(row, total));
			flush();
		}
		catch (DataAccessException ex) {
			throw failure(NestedExceptionUtils.getMostSpecificCause(ex).getMessage());
		}
		long arrived = this.target.count(this.targetName);
		if (arrived != total) {
			throw failure("H2 has " + total + " rows, and PostgreSQL " + arrived + ".");
		}
		continueCounters();
		// Or the first queries would be planned for an empty table.
		this.target.execute("analyze " + this.targetName);
		report(total);
		return total;
	}

	private void add(ResultSet row, long total) throws SQLException {
		@Nullable Object[] values = new Object[this.columns.size()];
		for (int index = 0; index < values.length; index++) {
			String text = PostgresText.of(row, index + 1);
			values[index] = text;
			this.batchCharacters += (text != null) ? text.length() : 0;
		}
		this.batch.add(values);
		if (this.batch.size() == BATCH_ROWS || this.batchCharacters > BATCH_CHARACTERS) {
			flush();
		}
		if (++this.read % ROWS_PER_REPORT == 0 && this.read < total) {
			report(total);
		}
	}

	private void flush() {
		this.target.insert(this.targetName, this.targetColumns, this.batch);
		this.batch.clear();
		this.batchCharacters = 0;
	}

	private void continueCounters() {
		for (int index = 0; index < this.columns.size(); index++) {
			Long next = this.columns.get(index).next();
			if (next != null) {
				this.target.continueCounter(this.targetName, this.targetColumns.get(index), next);
			}
		}
	}

	private void report(long total) {
		System.out.printf(Locale.ROOT, "%s: %,d of %,d rows%n", this.targetName.replace("\"", ""), this.read, total);
	}

	private FailureAnalyzedException failure(@Nullable String cause) {
		return new FailureAnalyzedException("The table " + this.targetName + " could not be copied. " + cause,
				"Nothing was imported. Remove the cause, and import again.");
	}

}
