package dev.beanwright.infra.database;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

@Configuration(proxyBeanMethods = false)
@ConditionalOnMissingBean(DataSource.class)
@EnableConfigurationProperties({ DataSourceProperties.class, EmbeddedDatabaseProperties.class })
@Import(H2Housekeeper.class)
class H2DataSourceConfig {

	// async: with plain file access, one interrupted thread closes the database for good.
	// WRITE_DELAY=0: by default, a killed process loses commits that it has acknowledged.
	// RETENTION_TIME: space is reused once the disk must have caught up. The default
	// allows 45 seconds for that, but H2Housekeeper forces it every second.
	// DB_CLOSE_ON_EXIT=FALSE: Spring closes the database, after the work that uses it.
	// OPTIMIZE_REUSE_RESULTS=FALSE: H2 2.4 reuses the answer to EXISTS after a change.
	// TIME ZONE=UTC: a local time is ambiguous in the hour when the clocks go back.
	private static final String URL = "jdbc:h2:async:%s;WRITE_DELAY=0;RETENTION_TIME=5000;"
			+ "DB_CLOSE_ON_EXIT=FALSE;OPTIMIZE_REUSE_RESULTS=FALSE;TIME ZONE=UTC";

	@Bean
	public HikariDataSource h2DataSource(DataSourceProperties settings, EmbeddedDatabaseProperties embedded,
			Environment environment) {
		String url = settings.getUrl();
		if (!StringUtils.hasText(url)) {
			Path folder = writableFolder(embedded.dataDir());
			H2Recovery.afterCrash(folder.resolve("app.mv.db"));
			url = URL.formatted(folder.resolve("app"));
		}
		HikariDataSource pool = new SerialDataSource();
		// In H2 2.4, "check (x in (...))" breaks when the connection that made it closes.
		pool.setMaxLifetime(0);
		return ConnectionPools.configure(pool, url, settings, environment);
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
