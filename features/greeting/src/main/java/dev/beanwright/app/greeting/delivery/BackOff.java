package dev.beanwright.app.greeting.delivery;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

import org.springframework.stereotype.Component;

import dev.beanwright.hello.DeliveryException;

/**
 * Decides whether and when a failed delivery is tried again.
 */
@Component
class BackOff {

	// A receiver's typing error should not park a greeting for years.
	private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

	private final DeliveryProperties settings;

	BackOff(DeliveryProperties settings) {
		this.settings = settings;
	}

	/**
	 * Returns the wait after the given attempt, counted from 1, or nothing to give up.
	 */
	Optional<Duration> after(int attempt, DeliveryException failure) {
		if (failure.isPermanent() || attempt >= this.settings.maxAttempts()) {
			return Optional.empty();
		}
		double doubled = this.settings.firstDelay().toMillis() * Math.pow(2, attempt - 1);
		// Up to a fifth is added, so greetings that failed together do not return
		// together.
		double spread = doubled * ThreadLocalRandom.current().nextDouble(1, 1.2);
		Duration own = Duration.ofMillis((long) Math.min(spread, (double) this.settings.maxDelay().toMillis()));
		return Optional.of(Collections.max(List.of(own, askedFor(failure))));
	}

	/**
	 * Returns the wait that the receiver has asked for, within reason.
	 */
	Duration askedFor(DeliveryException failure) {
		return Collections.min(List.of(failure.getRetryAfter(), LONGEST_RETRY_AFTER));
	}

}
