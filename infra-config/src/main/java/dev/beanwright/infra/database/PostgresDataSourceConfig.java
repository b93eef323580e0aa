package dev.beanwright.infra.database;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
class PostgresDataSourceConfig {

	@Bean
	public HikariDataSource postgresDataSource(ConnectionPools pools) {
		return pools.create(DatabaseType.POSTGRES, (url) -> {
			if (url.isEmpty()) {
				throw new FailureAnalyzedException("The application needs a PostgreSQL server.",
						"Set spring.datasource.url to jdbc:postgresql://HOST:PORT/DATABASE.");
			}
			return new PostgresDataSource(url);
		});
	}

}
