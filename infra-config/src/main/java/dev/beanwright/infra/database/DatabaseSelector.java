package dev.beanwright.infra.database;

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

	// part h2
	private final Environment environment;

	DatabaseSelector(Environment environment) {
		this.environment = environment;
	}
	// end h2

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		// part h2
		DatabaseType declared = DatabaseType.declaredBy(importer);
		String url = this.environment.getProperty(ConnectionPools.URL, "").strip();
		// By name, since these classes are not visible outside their package.
		String embedded = DatabaseSelector.class.getPackageName() + ".h2.";
		if (declared == DatabaseType.H2) {
			return with(embedded + "H2DataSourceConfig");
		}
		if (declared == DatabaseType.AUTO
				&& (url.isEmpty() || declared.resolve(url, ConnectionPools.URL) == DatabaseType.H2)) {
			return with(embedded + "AutoDataSourceConfig");
		}
		// end h2
		return with(PostgresDataSourceConfig.class.getName());
	}

	private static String[] with(String configuration) {
		return new String[] { ConnectionPools.class.getName(), configuration };
	}

}
