package dev.beanwright.app.greeting.delivery;

import java.time.Duration;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;

import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;

class BackOffTests {

	private final BackOff backOff = new BackOff(
			new Binder(List.of()).bindOrCreate("hello.delivery", DeliveryProperties.class));

	@ParameterizedTest
	@CsvSource({ "1, 0, 1000, 1200", "2, 0, 2000, 2400", "5, 0, 16000, 19200", "14, 0, 600000, 600000",
			"1, 3600, 3600000, 3600000", "5, 1, 16000, 19200", "1, 999999999999999999, 86400000, 86400000" })
	void waitDoublesUpToALimitAndHonoursRetryAfter(int attempt, long retryAfterSeconds, long least, long most) {
		DeliveryException failure = DeliveryException.retryAfter("Down.", Duration.ofSeconds(retryAfterSeconds));
		assertThat(this.backOff.after(attempt, failure).orElseThrow().toMillis()).isBetween(least, most);
	}

	@Test
	void givesUpOnARefusalAndAfterTheLastAttempt() {
		assertThat(this.backOff.after(1, DeliveryException.permanent("No."))).isEmpty();
		assertThat(this.backOff.after(15, DeliveryException.retryAfter("Down.", Duration.ZERO))).isEmpty();
	}

}
