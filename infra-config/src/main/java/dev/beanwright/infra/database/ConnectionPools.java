package dev.beanwright.infra.database;

import java.time.Duration;
import java.util.Map;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.core.env.Environment;

/**
 * The pool defaults that both databases share. {@code spring.datasource.hikari.*}
 * overrides them.
 */
final class ConnectionPools {

	private ConnectionPools() {
	}

	static HikariDataSource create(String url, DataSourceProperties settings, Map<String, String> driverDefaults,
			Environment environment) {
		HikariDataSource pool = new HikariDataSource();
		pool.setJdbcUrl(url.strip());
		pool.setUsername(settings.getUsername());
		pool.setPassword(settings.getPassword());
		// While the database is away, callers should hear so soon, not after 30 seconds.
		pool.setConnectionTimeout(Duration.ofSeconds(3).toMillis());
		pool.setValidationTimeout(Duration.ofSeconds(1).toMillis());
		driverDefaults.forEach(pool::addDataSourceProperty);
		Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
		return pool;
	}

}
