package dev.beanwright.infra.database;

import java.time.Duration;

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

	static HikariDataSource configure(HikariDataSource pool, String url, DataSourceProperties settings,
			Environment environment) {
		pool.setJdbcUrl(url.strip());
		pool.setUsername(settings.getUsername());
		pool.setPassword(settings.getPassword());
		// While the database is away, callers should hear so soon, not after 30 seconds.
		pool.setConnectionTimeout(Duration.ofSeconds(3).toMillis());
		pool.setValidationTimeout(Duration.ofSeconds(1).toMillis());
		Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
		return pool;
	}

}
