package dev.beanwright.hello;

import java.time.Duration;

import org.jspecify.annotations.Nullable;

/**
 * A greeting was not delivered. The message is shown to the user who sent it, so it holds
 * no address or secret.
 */
public final class DeliveryException extends RuntimeException {

	private final Kind kind;

	private final Duration retryAfter;

	private DeliveryException(String reason, Kind kind, Duration retryAfter, @Nullable Throwable cause) {
		super(reason, cause);
		this.kind = kind;
		this.retryAfter = retryAfter;
	}

	/**
	 * Reports a refusal that another attempt would only repeat.
	 */
	public static DeliveryException permanent(String reason) {
		return new DeliveryException(reason, Kind.PERMANENT, Duration.ZERO, null);
	}

	/**
	 * Reports a failure that may pass.
	 */
	public static DeliveryException temporary(String reason, Throwable cause) {
		return new DeliveryException(reason, Kind.TEMPORARY, Duration.ZERO, cause);
	}

	/**
	 * Reports a failure that may pass, but not before the given time is over.
	 */
	public static DeliveryException retryAfter(String reason, Duration delay) {
		return new DeliveryException(reason, Kind.TEMPORARY, delay, null);
	}

	/**
	 * Reports that the receiver wants no greeting at all before the given time is over.
	 */
	public static DeliveryException throttled(String reason, Duration delay) {
		return new DeliveryException(reason, Kind.THROTTLED, delay, null);
	}

	public boolean isPermanent() {
		return this.kind == Kind.PERMANENT;
	}

	/**
	 * Tells whether {@link #getRetryAfter} holds for the channel's other greetings too.
	 */
	public boolean isThrottled() {
		return this.kind == Kind.THROTTLED;
	}

	/**
	 * Returns the least time to wait before another attempt, which may be zero.
	 */
	public Duration getRetryAfter() {
		return this.retryAfter;
	}

	private enum Kind {

		PERMANENT, TEMPORARY, THROTTLED

	}

}
