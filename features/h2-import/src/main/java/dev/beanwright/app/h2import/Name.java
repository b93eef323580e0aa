package dev.beanwright.app.h2import;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * The name of a table or a sequence, as H2 stores it.
 */
record Name(String schema, String name) {

	String inH2() {
		return quote(this.schema) + "." + quote(this.name);
	}

	/**
	 * Returns what PostgreSQL may call it. H2's default schema is the connection's.
	 */
	Stream<String> inPostgres() {
		Stream<String> prefixes = "PUBLIC".equals(this.schema) ? Stream.of("")
				: spellings(this.schema).map((spelling) -> quote(spelling) + ".");
		return prefixes.flatMap((prefix) -> spellings(this.name).map((spelling) -> prefix + quote(spelling)));
	}

	// Unless a name was in quotes, H2 stores it in upper case and PostgreSQL in lower.
	static Stream<String> spellings(String identifier) {
		return Stream.of(identifier, identifier.toLowerCase(Locale.ROOT));
	}

	static String quote(String identifier) {
		return '"' + identifier.replace("\"", "\"\"") + '"';
	}

}
