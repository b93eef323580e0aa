package dev.beanwright.infra.database;

import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.type.AnnotationMetadata;

/**
 * The databases that {@link EnableDatabase} can set up.
 */
public enum DatabaseType {

	/**
	 * Follows a {@code JdbcConnectionDetails} bean or {@code spring.datasource.url}, and
	 * is H2 when there is neither.
	 */
	AUTO,

	/**
	 * An embedded database, in the folder {@code hello.data-dir} unless a URL is set.
	 */
	H2,

	/**
	 * A PostgreSQL server, which needs a URL.
	 */
	POSTGRES;

	static DatabaseType declaredBy(AnnotationMetadata importer) {
		return importer.getAnnotations().get(EnableDatabase.class).getEnum("type", DatabaseType.class);
	}

	/**
	 * Returns the database that a URL is for, which this type must allow.
	 * @param source where the URL came from, for the report
	 */
	DatabaseType resolve(String url, String source) {
		DatabaseType actual = of(url, source);
		if (this != AUTO && this != actual) {
			throw new FailureAnalyzedException(
					"%s is for %s, but the application has @EnableDatabase(type = %s).".formatted(source, actual, this),
					"Correct the URL, or use type = AUTO.");
		}
		return actual;
	}

	private static DatabaseType of(String url, String source) {
		if (url.matches("jdbc:postgresql:[^?]*@.*")) {
			// The driver would read them as part of the host name, and log them.
			throw new FailureAnalyzedException(source + " has credentials in front of the host.",
					"Move them to spring.datasource.username and spring.datasource.password.");
		}
		if (url.startsWith("jdbc:postgresql:")) {
			return POSTGRES;
		}
		if (url.startsWith("jdbc:h2:")) {
			return H2;
		}
		// Only the scheme is quoted: the rest may hold a password.
		String scheme = url.replaceFirst("(?s)^((jdbc:)?\\w*:?).*", "$1");
		throw new FailureAnalyzedException(source + " starts with '" + scheme + "', which is unsupported.",
				"Use jdbc:postgresql://HOST:PORT/DATABASE, or remove the setting.");
	}

}
