package dev.beanwright.infra.database.h2;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.infra.database.ConnectionPools;

/**
 * H2, unless PostgreSQL is named after the selector has run. Boot registers a container's
 * connection details that late, and a jar that was processed ahead of time gets its URL
 * only when it starts.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties(EmbeddedDatabaseProperties.class)
class AutoDataSourceConfig {

	static final String AUTO_DATA_SOURCE = "autoDataSource";

	// For programs that ask for the default database by this name.
	static final String ALIAS = "h2DataSource";

	@Bean({ AUTO_DATA_SOURCE, ALIAS })
	public HikariDataSource autoDataSource(ConnectionPools pools, EmbeddedDatabaseProperties embedded) {
		return pools.create((url) -> H2DataSource.of(url, embedded));
	}

}
