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
		DatabaseUrls.requireSupported(url, source);
		DatabaseType actual = url.startsWith("jdbc:h2:") ? H2 : POSTGRES;
		if (this != AUTO && this != actual) {
			throw new FailureAnalyzedException(
					"%s is for %s, but the application has @EnableDatabase(type = %s).".formatted(source, actual, this),
					"Correct the URL, or use type = AUTO.");
		}
		return actual;
	}

}
