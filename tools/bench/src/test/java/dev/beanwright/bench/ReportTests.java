package dev.beanwright.bench;

import java.io.PrintWriter;
import java.io.StringWriter;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class ReportTests {

	private final StringWriter text = new StringWriter();

	private final Report report = new Report(new PrintWriter(this.text));

	@Test
	void medianOnTheTargetMeetsIt() {
		this.report.atLeast("rate", Series.of(0.1, 0.25, 0.3), 0.25);
		this.report.atMost("time", Series.of(3), 3);
		assertThat(this.report.allMet()).isTrue();
		assertThat(this.text.toString()).contains("rate: 0.25 (0.1 to 0.3), target at least 0.25: met");
	}

	@Test
	void laterSuccessDoesNotHideAMiss() {
		this.report.atLeast("rate", Series.of(0.24), 0.25);
		this.report.atMost("time", Series.of(3.1), 3);
		this.report.judge("other", true);
		assertThat(this.report.allMet()).isFalse();
		assertThat(this.text.toString()).contains("at least 0.25: MISSED", "at most 3: MISSED");
	}

}
