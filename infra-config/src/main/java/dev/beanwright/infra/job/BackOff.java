package dev.beanwright.infra.job;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Decides whether and when a failed job is tried again.
 *
 * @param maxAttempts attempts before the job has failed for good
 * @param firstDelay wait after the first failure. It doubles with each further one.
 * @param maxDelay longest wait, unless the failure asks for more
 */
public record BackOff(int maxAttempts, Duration firstDelay, Duration maxDelay) {

	/** Keeps trying for about an hour. */
	public static final BackOff DEFAULT = new BackOff(15, Duration.ofSeconds(1), Duration.ofMinutes(10));

	/**
	 * Returns the wait after the given attempt, counted from 1, or nothing to give up.
	 */
	Optional<Duration> after(int attempt, JobFailure failure) {
		if (failure.isPermanent() || attempt >= this.maxAttempts) {
			return Optional.empty();
		}
		double doubled = this.firstDelay.toMillis() * Math.pow(2, attempt - 1);
		// Up to a fifth is added, so jobs that failed together do not return together.
		double spread = doubled * ThreadLocalRandom.current().nextDouble(1, 1.2);
		Duration own = Duration.ofMillis((long) Math.min(spread, (double) this.maxDelay.toMillis()));
		return Optional.of(Collections.max(List.of(own, failure.leastWait())));
	}

}
