package dev.beanwright.app.settings;

import java.util.List;
import java.util.Map;
import java.util.Set;

import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

import static org.assertj.core.api.Assertions.assertThat;

class MisspeltSettingsTests {

	@ParameterizedTest
	@CsvSource({ "hello.pools.max-wiat, hello.pools.max-wait", "hello.pools.max.wait, hello.pools.max-wait",
			"helo.pools.maxWait, hello.pools.max-wait", "hello.pools.max-wait.seconds, hello.pools.max-wait",
			"hello.pool.jdbcThreads, hello.pools.jdbc-threads", "HELLO_JOBS_THREDS, hello.jobs.threads" })
	void warningNamesTheNearestSettingAndNoValue(String given, String meant) {
		assertThat(warningsOf(given, "hunter2")).singleElement(InstanceOfAssertFactories.STRING)
			.contains(given)
			.endsWith("Did you mean " + meant + "?")
			.doesNotContain("hunter2");
	}

	@ParameterizedTest
	@ValueSource(strings = { "hello.pools.max-wait", "hello.pools.maxWait", "hello.pools.max_wait",
			"HELLO_POOLS_MAXWAIT", "HELLO_POOLS_JDBC_THREADS", "hello.pools", "server.prot", "other.setting", "PATH",
			"HELLO_SERVICE_HOST", "HELLO_PORT_8080_TCP_ADDR" })
	void settingThatIsReadOrIsNotOursPasses(String given) {
		assertThat(warningsOf(given, "")).isEmpty();
	}

	@ParameterizedTest
	@ValueSource(strings = { "hello.pools.maxWait", "HELLO_POOLS_MAXWAIT" })
	void durationWithNoUnitIsToldHowItIsRead(String given) {
		assertThat(warningsOf(given, "3600")).singleElement(InstanceOfAssertFactories.STRING)
			.contains("hello.pools.max-wait has no unit", "read as 3600 milliseconds");
		assertThat(warningsOf(given, "3600s")).isEmpty();
	}

	private static List<String> warningsOf(String name, String value) {
		MockEnvironment environment = new MockEnvironment();
		Map<String, Object> setting = Map.of(name, value);
		environment.getPropertySources()
			.addFirst(name.matches("[A-Z\\d_]+") ? new SystemEnvironmentPropertySource("systemEnvironment", setting)
					: new MapPropertySource("file", setting));
		ConfigurationPropertySources.attach(environment);
		return new MisspeltSettings(Set.of(), true).in(environment);
	}

}
