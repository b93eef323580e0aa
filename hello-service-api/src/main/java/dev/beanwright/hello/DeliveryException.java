package dev.beanwright.hello;

import java.time.Duration;

import org.jspecify.annotations.Nullable;

/**
 * A greeting was not delivered. The message is shown to the user who sent it, so it holds
 * no address or secret.
 */
public final class DeliveryException extends RuntimeException {

	private final boolean permanent;

	private final Duration retryAfter;

	private DeliveryException(String reason, boolean permanent, Duration retryAfter, @Nullable Throwable cause) {
		super(reason, cause);
		this.permanent = permanent;
		this.retryAfter = retryAfter;
	}

	/**
	 * Reports a refusal that another attempt would only repeat.
	 */
	public static DeliveryException permanent(String reason) {
		return new DeliveryException(reason, true, Duration.ZERO, null);
	}

	/**
	 * Reports a failure that may pass.
	 */
	public static DeliveryException temporary(String reason, Throwable cause) {
		return new DeliveryException(reason, false, Duration.ZERO, cause);
	}

	/**
	 * Reports a failure that may pass, but not before the given time is over.
	 */
	public static DeliveryException retryAfter(String reason, Duration delay) {
		return new DeliveryException(reason, false, delay, null);
	}

	public boolean isPermanent() {
		return this.permanent;
	}

	/**
	 * Returns the least time to wait before another attempt, which may be zero.
	 */
	public Duration getRetryAfter() {
		return this.retryAfter;
	}

}
