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

	// By name, since the class is not visible outside its package.
	private static final String EMBEDDED = DatabaseSelector.class.getPackageName() + ".h2.H2DataSourceConfig";

	private final Environment environment;

	DatabaseSelector(Environment environment) {
		this.environment = environment;
	}

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		DatabaseType declared = DatabaseType.declaredBy(importer);
		String url = this.environment.getProperty(DatabaseUrls.SETTING, "").strip();
		DatabaseType type = url.isEmpty() ? declared : declared.resolve(url, DatabaseUrls.SETTING);
		return new String[] { ConnectionPools.class.getName(),
				(type != DatabaseType.POSTGRES) ? EMBEDDED : PostgresDataSourceConfig.class.getName() };
	}

}
