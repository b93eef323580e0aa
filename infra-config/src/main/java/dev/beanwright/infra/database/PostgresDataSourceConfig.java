package dev.beanwright.infra.database;

import java.util.Map;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties(DataSourceProperties.class)
class PostgresDataSourceConfig {

	// socketTimeout: by default, a thread waits for ever on a server that has vanished.
	// logServerErrorDetail: by default, an error's message quotes the statement's values.
	private static final Map<String, String> DRIVER_DEFAULTS = Map.of("socketTimeout", "30", "logServerErrorDetail",
			"false");

	@Bean
	public HikariDataSource postgresDataSource(DataSourceProperties settings, Environment environment) {
		String url = settings.getUrl();
		if (!StringUtils.hasText(url)) {
			throw new FailureAnalyzedException("@EnableDatabase(type = POSTGRES) needs a server.",
					"Set spring.datasource.url to jdbc:postgresql://HOST:PORT/DATABASE.");
		}
		if (url.matches("[^?]*@.*")) {
			// The driver would read them as part of the host name, and log them.
			throw new FailureAnalyzedException("spring.datasource.url has credentials in front of the host.",
					"Move them to spring.datasource.username and spring.datasource.password.");
		}
		HikariDataSource pool = new HikariDataSource();
		DRIVER_DEFAULTS.forEach(pool::addDataSourceProperty);
		return ConnectionPools.configure(pool, url, settings, environment);
	}

}
