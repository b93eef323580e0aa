package dev.beanwright.app;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class WrongSettingsIT {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			--spring.datasource.url=jdbc:mysql://db/app?password=hunter2             | unsupported
			--spring.datasource.url=jdbc:postgresql://127.0.0.1/a/b?password=hunter2 | spring.datasource.url
			--hello.pools.jdbc-queue=0                                               | hello.pools.jdbcQueue
			--hello.audit.enabled=perhaps                                            | hello.audit.enabled
			""")
	void wrongSettingIsExplainedAndNoSecretIsShown(String setting, String cause, CapturedOutput output) {
		assertThat(StartupReport.of(output, setting)).contains(cause).doesNotContain("hunter2");
	}

	@Test
	void unreachableDatabaseIsExplained(CapturedOutput output) {
		String url = "jdbc:postgresql://127.0.0.1:" + Scratch.port() + "/app?password=hunter2";
		assertThat(StartupReport.of(output, "--spring.datasource.url=" + url)).contains("database is unreachable")
			.doesNotContain("hunter2");
	}

}
