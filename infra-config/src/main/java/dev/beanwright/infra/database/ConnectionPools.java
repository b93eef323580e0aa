package dev.beanwright.infra.database;

import java.net.URL;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.ImportAware;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.StringUtils;

/**
 * Makes the pool for {@link EnableDatabase}. As in Boot, a {@link JdbcConnectionDetails}
 * bean beats {@code spring.datasource.*}, and {@code spring.datasource.hikari.*}
 * overrides the pool's defaults.
 */
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties(DataSourceProperties.class)
public final class ConnectionPools implements ImportAware {

	static final String URL = "spring.datasource.url";

	private final DataSourceProperties settings;

	private final ObjectProvider<JdbcConnectionDetails> details;

	private final Environment environment;

	private DatabaseType declared = DatabaseType.AUTO;

	ConnectionPools(DataSourceProperties settings, ObjectProvider<JdbcConnectionDetails> details,
			Environment environment) {
		this.settings = settings;
		this.details = details;
		this.environment = environment;
	}

	@Override
	public void setImportMetadata(AnnotationMetadata importer) {
		this.declared = DatabaseType.declaredBy(importer);
	}

	/**
	 * Makes the pool for whichever database is named.
	 * @param embedded makes the pool unless the database is PostgreSQL, from a URL that
	 * is empty if nothing names a database
	 */
	public HikariDataSource create(Function<String, HikariDataSource> embedded) {
		return create(this.declared,
				(url) -> url.startsWith("jdbc:postgresql:") ? new PostgresDataSource(url) : embedded.apply(url));
	}

	/**
	 * Makes the pool for one type of database, and refuses a URL of another.
	 * @param factory makes the pool from a URL, which is empty if nothing names a
	 * database
	 */
	public HikariDataSource create(DatabaseType type, Function<String, HikariDataSource> factory) {
		JdbcConnectionDetails given = this.details.getIfAvailable();
		String url = (given != null) ? given.getJdbcUrl() : Objects.toString(this.settings.getUrl(), "").strip();
		if (!url.isEmpty()) {
			type.resolve(url, (given != null) ? "The URL of JdbcConnectionDetails" : URL);
		}
		HikariDataSource pool = configure(factory.apply(url));
		if (given != null) {
			// After the settings, so that none of them leads the pool elsewhere.
			pool.setJdbcUrl(url);
			pool.setUsername(given.getUsername());
			pool.setPassword(given.getPassword());
		}
		return pool;
	}

	private HikariDataSource configure(HikariDataSource pool) {
		pool.setUsername(this.settings.getUsername());
		pool.setPassword(this.settings.getPassword());
		if (StringUtils.hasText(this.settings.getName())) {
			pool.setPoolName(this.settings.getName());
		}
		// While the database is away, callers should hear so soon, not after 30 seconds.
		pool.setConnectionTimeout(Duration.ofSeconds(3).toMillis());
		pool.setValidationTimeout(Duration.ofSeconds(1).toMillis());
		Binder.get(this.environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
		return pool;
	}

}
