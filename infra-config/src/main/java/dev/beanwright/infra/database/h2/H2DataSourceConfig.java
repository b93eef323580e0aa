package dev.beanwright.infra.database.h2;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.infra.database.ConnectionPools;
import dev.beanwright.infra.database.DatabaseType;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties(EmbeddedDatabaseProperties.class)
class H2DataSourceConfig {

	@Bean
	public HikariDataSource h2DataSource(ConnectionPools pools, EmbeddedDatabaseProperties embedded) {
		return pools.create(DatabaseType.H2, (url) -> H2DataSource.of(url, embedded));
	}

}
