package dev.beanwright.infra.database;

import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Chooses the configuration for {@link EnableDatabase}. It is deferred, so that it can
 * back off from the application's own data source, and ordered ahead of
 * auto-configuration, so that Boot backs off from this one.
 */
@Order(0)
final class DatabaseSelector implements DeferredImportSelector {

	private final Environment environment;

	DatabaseSelector(Environment environment) {
		this.environment = environment;
	}

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		DatabaseType declared = importer.getAnnotations().get(EnableDatabase.class).getEnum("type", DatabaseType.class);
		String url = this.environment.getProperty("spring.datasource.url", "").strip();
		DatabaseType type = url.isEmpty() ? declared : typeOf(url);
		if (declared != DatabaseType.AUTO && declared != type) {
			throw new FailureAnalyzedException(
					"spring.datasource.url is for %s, but the application has @EnableDatabase(type = %s)."
						.formatted(type, declared),
					"Correct the URL, or use type = AUTO.");
		}
		Class<?> config = (type == DatabaseType.POSTGRES) ? PostgresDataSourceConfig.class : H2DataSourceConfig.class;
		return new String[] { config.getName() };
	}

	private static DatabaseType typeOf(String url) {
		if (url.startsWith("jdbc:postgresql:")) {
			return DatabaseType.POSTGRES;
		}
		if (url.startsWith("jdbc:h2:")) {
			return DatabaseType.H2;
		}
		// Only the scheme is quoted: the rest may hold a password.
		String scheme = url.replaceFirst("(?s)^((jdbc:)?\\w*:?).*", "$1");
		throw new FailureAnalyzedException("spring.datasource.url starts with '" + scheme + "', which is unsupported.",
				"Use jdbc:postgresql://HOST:PORT/DATABASE, or remove the setting to use embedded H2.");
	}

}
