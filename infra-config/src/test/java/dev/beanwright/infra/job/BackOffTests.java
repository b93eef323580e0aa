package dev.beanwright.infra.job;

import java.time.Duration;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class BackOffTests {

	private final BackOff backOff = BackOff.DEFAULT;

	@ParameterizedTest
	@CsvSource({ "1, 0, 1000, 1200", "2, 0, 2000, 2400", "5, 0, 16000, 19200", "14, 0, 600000, 600000",
			"1, 3600, 3600000, 3600000", "5, 1, 16000, 19200" })
	void waitDoublesUpToALimitAndHonoursRetryAfter(int attempt, long retryAfterSeconds, long least, long most) {
		JobFailure failure = JobFailure.retryAfter("Down.", Duration.ofSeconds(retryAfterSeconds));
		assertThat(this.backOff.after(attempt, failure).orElseThrow().toMillis()).isBetween(least, most);
	}

	@Test
	void givesUpOnARefusalAndAfterTheLastAttempt() {
		assertThat(this.backOff.after(1, JobFailure.permanent("No."))).isEmpty();
		assertThat(this.backOff.after(15, JobFailure.retryAfter("Down.", Duration.ZERO))).isEmpty();
	}

}
