package dev.beanwright.app.account;

import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import dev.beanwright.infra.web.Problem;

/**
 * Slows password guessing. Failures count for a username and a client address together,
 * so a stranger cannot lock the owner out from elsewhere. Each instance counts for
 * itself.
 */
@Component
class LoginThrottle {

	private final Cache<Source, Failures> failures;

	private final LoginProperties settings;

	private final Clock clock;

	LoginThrottle(LoginProperties settings, Clock clock) {
		this.failures = Caffeine.newBuilder().maximumSize(100_000).expireAfterWrite(settings.lockout()).build();
		this.settings = settings;
		this.clock = clock;
	}

	void check(Source source) {
		Failures recent = this.failures.getIfPresent(source);
		if (recent == null || recent.count() < this.settings.maxFailures()) {
			return;
		}
		Duration left = Duration.between(this.clock.instant(), recent.last().plus(this.settings.lockout()));
		if (!left.isNegative()) {
			throw new Problem(HttpStatus.TOO_MANY_REQUESTS, "Too many wrong passwords. Try again later.")
				.withHeader(HttpHeaders.RETRY_AFTER, Long.toString(left.toSeconds() + 1));
		}
	}

	void failed(Source source) {
		this.failures.asMap()
			.merge(source, new Failures(1, this.clock.instant()),
					(earlier, latest) -> new Failures(earlier.count() + 1, latest.last()));
	}

	void succeeded(Source source) {
		this.failures.invalidate(source);
	}

	record Source(String username, String network) {

		static Source of(String username, @Nullable InetSocketAddress client) {
			return new Source(username, ClientAddress.of(client).network());
		}

	}

	private record Failures(int count, Instant last) {
	}

}
