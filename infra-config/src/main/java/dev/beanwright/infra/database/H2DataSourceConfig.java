package dev.beanwright.infra.database;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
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
@EnableConfigurationProperties({ DataSourceProperties.class, EmbeddedDatabaseProperties.class })
class H2DataSourceConfig {

	// async: with plain file access, one interrupted thread closes the database for good.
	// WRITE_DELAY=0: by default, a killed process loses commits that it has acknowledged.
	// DB_CLOSE_ON_EXIT=FALSE: Spring closes the database, after the work that uses it.
	// TIME ZONE=UTC: a local time is ambiguous in the hour when the clocks go back.
	private static final String URL = "jdbc:h2:async:%s;WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TIME ZONE=UTC";

	@Bean
	public HikariDataSource h2DataSource(DataSourceProperties settings, EmbeddedDatabaseProperties embedded,
			Environment environment) {
		String url = StringUtils.hasText(settings.getUrl()) ? settings.getUrl()
				: URL.formatted(writableFolder(embedded.dataDir()).resolve("app"));
		return ConnectionPools.create(url, settings, Map.of(), environment);
	}

	private static Path writableFolder(String name) {
		Path folder = Path.of(name).toAbsolutePath().normalize();
		try {
			Files.createDirectories(folder);
			folder.getFileSystem().provider().checkAccess(folder, AccessMode.WRITE);
			return folder;
		}
		catch (IOException ex) {
			throw new FailureAnalyzedException("The data folder " + folder + " cannot be used: " + ex,
					"Set hello.data-dir to a folder that this user can write to.", ex);
		}
	}

}
