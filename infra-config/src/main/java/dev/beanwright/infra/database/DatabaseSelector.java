package dev.beanwright.infra.database;

import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Chooses the configuration for {@link EnableDatabase}. It is deferred, so that it can
 * back off from the application's own data source, and ordered ahead of
 * auto-configuration, so that Boot backs off from this one.
 */
@Order(0)
final class DatabaseSelector implements DeferredImportSelector {

	static final String URL = "spring.datasource.url";

	// By name, so that a project that has no embedded database can delete its package.
	private static final String EMBEDDED = DatabaseSelector.class.getPackageName() + ".h2.H2DataSourceConfig";

	private final Environment environment;

	private final ClassLoader classLoader;

	DatabaseSelector(Environment environment, ClassLoader classLoader) {
		this.environment = environment;
		this.classLoader = classLoader;
	}

	@Override
	public String[] selectImports(AnnotationMetadata importer) {
		DatabaseType declared = DatabaseType.declaredBy(importer);
		String url = this.environment.getProperty(URL, "").strip();
		DatabaseType type = url.isEmpty() ? declared : declared.resolve(url, URL);
		boolean embedded = type != DatabaseType.POSTGRES && ClassUtils.isPresent(EMBEDDED, this.classLoader);
		return new String[] { ConnectionPools.class.getName(),
				embedded ? EMBEDDED : PostgresDataSourceConfig.class.getName() };
	}

}
