package dev.beanwright.app.account;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class AccountSettingsIT {

	@ParameterizedTest
	@CsvSource({ "--hello.admin.password=hunter2, at least 8 characters",
			"--hello.login.max-failures=0, hello.login.maxFailures",
			"--hello.admin.pasword=hunter2, hello.admin.pasword" })
	void wrongSettingIsExplainedAndNoSecretIsShown(String setting, String cause, CapturedOutput output) {
		assertThat(StartupReport.of(output, setting)).contains(cause).doesNotContain("hunter2");
	}

}
