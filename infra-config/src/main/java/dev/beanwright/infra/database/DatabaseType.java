package dev.beanwright.infra.database;

import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.type.AnnotationMetadata;

/**
 * The databases that {@link EnableDatabase} can set up.
 */
public enum DatabaseType {

	/**
	 * Follows a {@code JdbcConnectionDetails} bean or {@code spring.datasource.url}.
	 */
	AUTO(null),

	// part h2
	/**
	 * An embedded database, in the folder {@code hello.data-dir} unless a URL is set.
	 * {@link #AUTO} chooses it when nothing names a database.
	 */
	H2("jdbc:h2:"),
	// end h2

	/**
	 * A PostgreSQL server, which needs a URL.
	 */
	POSTGRES("jdbc:postgresql:");

	private final @Nullable String urlPrefix;

	DatabaseType(@Nullable String urlPrefix) {
		this.urlPrefix = urlPrefix;
	}

	static DatabaseType declaredBy(AnnotationMetadata importer) {
		return importer.getAnnotations().get(EnableDatabase.class).getEnum("type", DatabaseType.class);
	}

	/**
	 * Returns the database that a URL is for, which this type must allow.
	 * @param source where the URL came from, for the report
	 */
	DatabaseType resolve(String url, String source) {
		if (url.matches("jdbc:postgresql:[^?]*@.*")) {
			// The driver would read them as part of the host name, and log them.
			throw new FailureAnalyzedException(source + " has credentials in front of the host.",
					"Move them to spring.datasource.username and spring.datasource.password.");
		}
		// Only the scheme is quoted: the rest may hold a password.
		String scheme = url.replaceFirst("(?s)^((jdbc:)?\\w*:?).*", "$1");
		DatabaseType actual = Stream.of(values())
			.filter((type) -> scheme.equals(type.urlPrefix))
			.findFirst()
			.orElseThrow(
					() -> new FailureAnalyzedException(source + " starts with '" + scheme + "', which is unsupported.",
							"Use jdbc:postgresql://HOST:PORT/DATABASE."));
		if (this != AUTO && this != actual) {
			throw new FailureAnalyzedException(
					"%s is for %s, but the application has chosen %s.".formatted(source, actual, this),
					"Correct the URL, or use @EnableDatabase(type = AUTO).");
		}
		return actual;
	}

}
