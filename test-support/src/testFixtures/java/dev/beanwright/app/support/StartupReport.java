package dev.beanwright.app.support;

import java.util.List;

import org.springframework.boot.test.system.CapturedOutput;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

public final class StartupReport {

	private StartupReport() {
	}

	/**
	 * Asserts that a start with these settings fails with Boot's report, and returns the
	 * report.
	 */
	public static String of(CapturedOutput output, String... settings) {
		return of(output, Database.DEFAULT.create(), settings);
	}

	public static String of(CapturedOutput output, List<String> database, String... settings) {
		int before = output.length();
		assertThatThrownBy(() -> RunningApp.start(database, settings).close());
		return assertThat(output.toString().substring(before))
			.containsSubsequence("APPLICATION FAILED TO START", "Description:", "Action:")
			.actual();
	}

}
