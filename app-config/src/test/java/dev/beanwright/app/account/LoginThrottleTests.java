package dev.beanwright.app.account;

import java.time.Clock;
import java.time.Duration;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.account.LoginThrottle.Source;
import dev.beanwright.infra.web.Problem;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

class LoginThrottleTests {

	private final LoginThrottle throttle = new LoginThrottle(
			new LoginProperties(Duration.ofHours(1), 2, Duration.ofMinutes(1)), Clock.systemUTC());

	private final Source source = new Source("admin", "127.0.0.1");

	@Test
	void strangerElsewhereDoesNotLockTheOwnerOut() {
		Source stranger = new Source("admin", "127.0.0.2");
		this.throttle.failed(stranger);
		this.throttle.failed(stranger);
		assertThatExceptionOfType(Problem.class).isThrownBy(() -> this.throttle.check(stranger));
		assertThatNoException().isThrownBy(() -> this.throttle.check(this.source));
	}

	@Test
	void successForgetsEarlierFailures() {
		this.throttle.failed(this.source);
		this.throttle.succeeded(this.source);
		this.throttle.failed(this.source);
		assertThatNoException().isThrownBy(() -> this.throttle.check(this.source));
	}

}
