package dev.beanwright.app.support;

import java.time.Duration;

import org.awaitility.core.ConditionFactory;

import static org.awaitility.Awaitility.await;

/**
 * Waits for an event. The limit only ends a test that would hang: it measures nothing.
 */
public final class Patience {

	public static final Duration LIMIT = Duration.ofSeconds(120);

	private Patience() {
	}

	public static ConditionFactory eventually() {
		return await().atMost(LIMIT).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(50)).pollInSameThread();
	}

}
