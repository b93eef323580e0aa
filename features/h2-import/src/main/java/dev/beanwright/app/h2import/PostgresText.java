package dev.beanwright.app.h2import;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.Period;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;

import org.jspecify.annotations.Nullable;

/**
 * Writes a value from H2 as PostgreSQL reads it. For most types, both use the same text.
 */
final class PostgresText {

	private PostgresText() {
	}

	static @Nullable String of(ResultSet row, int column) throws SQLException {
		String type = row.getMetaData().getColumnTypeName(column);
		if (type.contains("ARRAY")) {
			Array array = row.getArray(column);
			return (array != null) ? array(array.getResultSet()) : null;
		}
		if (type.startsWith("BINARY")) {
			byte[] bytes = row.getBytes(column);
			return (bytes != null) ? "\\x" + HexFormat.of().formatHex(bytes) : null;
		}
		if (type.startsWith("INTERVAL")) {
			Class<?> iso8601 = (type.contains("YEAR") || type.contains("MONTH")) ? Period.class : Duration.class;
			return Objects.toString(row.getObject(column, iso8601), null);
		}
		return row.getString(column);
	}

	private static String array(ResultSet elements) throws SQLException {
		StringJoiner array = new StringJoiner(",", "{", "}");
		while (elements.next()) {
			// The first column is the index.
			String text = of(elements, 2);
			if (text == null) {
				array.add("NULL");
			}
			else if (elements.getMetaData().getColumnType(2) == Types.ARRAY) {
				array.add(text);
			}
			else {
				array.add('"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
			}
		}
		return array.toString();
	}

}
