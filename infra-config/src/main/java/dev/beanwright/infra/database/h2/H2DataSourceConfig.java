package dev.beanwright.infra.database.h2;

import java.nio.file.Path;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.h2.engine.Constants;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.infra.database.ConnectionPools;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties(EmbeddedDatabaseProperties.class)
class H2DataSourceConfig {

	@Bean
	public HikariDataSource h2DataSource(ConnectionPools pools, EmbeddedDatabaseProperties embedded) {
		return pools.create((url) -> {
			H2Version.warnIfUnsafe(Constants.VERSION);
			return url.isEmpty() ? H2DataSource.in(Path.of(embedded.dataDir())) : new H2DataSource(url);
		});
	}

}
