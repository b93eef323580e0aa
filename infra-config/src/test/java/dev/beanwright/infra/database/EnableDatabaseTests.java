package dev.beanwright.infra.database;

import java.util.List;

import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;

import static org.assertj.core.api.Assertions.assertThat;

class EnableDatabaseTests {

	private static final String POSTGRES_URL = "spring.datasource.url=jdbc:postgresql://127.0.0.1/unused";

	private final ApplicationContextRunner runner = new ApplicationContextRunner();

	private final ApplicationContextRunner auto = this.runner.withUserConfiguration(AutoConfig.class);

	@Test
	void postgresUrlChoosesPostgresAndPoolSettingsApply() {
		this.auto.withPropertyValues(POSTGRES_URL, "spring.datasource.hikari.connection-timeout=777").run((context) -> {
			assertThat(context).getBeanNames(DataSource.class).containsExactly("postgresDataSource");
			assertThat(context.getBean(HikariDataSource.class).getConnectionTimeout()).isEqualTo(777);
		});
	}

	@Test
	void connectionDetailsBeatTheSettingsEvenIfRegisteredLate() {
		for (String url : List.of("", "jdbc:postgresql://127.0.0.1/other")) {
			this.runner.withUserConfiguration(BootConfig.class, LateDetailsConfig.class)
				.withPropertyValues("spring.datasource.url=" + url, "spring.datasource.username=other",
						"spring.datasource.hikari.jdbc-url=jdbc:postgresql://127.0.0.1/other")
				.run((context) -> assertThat(context).getBean(DataSource.class)
					.isInstanceOf(PostgresDataSource.class)
					.extracting("jdbcUrl", "username", "password")
					.containsExactly("jdbc:postgresql://127.0.0.1/container", "user", "password"));
		}
	}

	@Test
	void applicationsOwnDataSourceReplacesEither() {
		for (String url : List.of("spring.datasource.url=", POSTGRES_URL)) {
			this.auto.withUserConfiguration(OwnDataSourceConfig.class)
				.withPropertyValues(url)
				.run((context) -> assertThat(context).doesNotHaveBean(ConnectionPools.class)
					.getBeanNames(DataSource.class)
					.containsExactly("ownDataSource"));
		}
	}

	@Test
	void postgresNeedsAUrl() {
		assertFails(this.runner.withUserConfiguration(PostgresConfig.class), "needs a PostgreSQL server");
	}

	@ParameterizedTest
	@CsvSource({ "jdbc:mysql://db/app?password=hunter2, starts with 'jdbc:mysql:'",
			"postgres://app:hunter2@db/app, starts with 'postgres:'",
			"jdbc:postgresql://app:hunter2@db/app, credentials in front of the host" })
	void unsupportedUrlIsRefusedWithoutQuotingItsPassword(String url, String cause) {
		this.auto.withPropertyValues("spring.datasource.url=" + url)
			.run((context) -> assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
				.isInstanceOf(FailureAnalyzedException.class)
				.hasMessageContaining(cause)
				.hasMessageNotContaining("hunter2"));
	}

	private static void assertFails(ApplicationContextRunner runner, String cause) {
		runner.run((context) -> assertThat(context).getFailure().hasStackTraceContaining(cause));
	}

	@EnableDatabase
	static class AutoConfig {

	}

	@ImportAutoConfiguration(DataSourceAutoConfiguration.class)
	@EnableDatabase
	static class BootConfig {

	}

	@EnableDatabase(type = DatabaseType.POSTGRES)
	static class PostgresConfig {

	}

	// As an auto-configuration, which is how Boot registers a container's details.
	@ImportAutoConfiguration(ContainerDetails.class)
	static class LateDetailsConfig {

	}

	static class ContainerDetails implements JdbcConnectionDetails {

		@Override
		public String getJdbcUrl() {
			return "jdbc:postgresql://127.0.0.1/container";
		}

		@Override
		public String getUsername() {
			return "user";
		}

		@Override
		public String getPassword() {
			return "password";
		}

	}

	static class OwnDataSourceConfig {

		@Bean
		public DataSource ownDataSource() {
			return new SimpleDriverDataSource();
		}

	}

}
