package dev.beanwright.app.account;

import java.time.Clock;
import java.time.Duration;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.web.server.adapter.ForwardedHeaderTransformer;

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

	@ParameterizedTest
	@CsvSource({ "192.0.2.7:50000, 192.0.2.7:50001, 192.0.2.8:50000", "192.0.2.7, ::ffff:192.0.2.7, ::ffff:192.0.2.8",
			"[2001:db8::1]:50000, [2001:db8::1]:50001, [2001:db8:0:1::1]:50000",
			"2001:db8::1:50000, 2001:db8:0:0:0:0:0:1:443, 2001:db9::1:50000",
			"2001:db8::1, 2001:DB8::ffff:2, 2001:db8:0:1::1", "_hidden:1, _hidden:2, _other:1" })
	void clientBehindAProxyCannotEscapeByItsPortOrWithinItsNetwork(String first, String same, String other) {
		this.throttle.failed(forwarded(first));
		this.throttle.failed(forwarded(same));
		assertThatExceptionOfType(Problem.class).isThrownBy(() -> this.throttle.check(forwarded(first)));
		assertThatNoException().isThrownBy(() -> this.throttle.check(forwarded(other)));
	}

	private static Source forwarded(String client) {
		ServerHttpRequest request = MockServerHttpRequest.get("http://localhost/")
			.header("X-Forwarded-For", client)
			.build();
		return Source.of("admin", new ForwardedHeaderTransformer(false).apply(request).getRemoteAddress());
	}

}
