package dev.beanwright.infra.job;

import java.time.Duration;

import org.jspecify.annotations.Nullable;

/**
 * An attempt has failed. The reason is logged and stored, so it holds no secret. A cause
 * is logged with its stack trace.
 */
public final class JobFailure extends RuntimeException {

	private final boolean permanent;

	private final Duration leastWait;

	private JobFailure(String reason, boolean permanent, Duration leastWait, @Nullable Throwable cause) {
		super(reason, cause);
		this.permanent = permanent;
		this.leastWait = leastWait;
	}

	/**
	 * Reports a failure that another attempt would only repeat.
	 */
	public static JobFailure permanent(String reason) {
		return new JobFailure(reason, true, Duration.ZERO, null);
	}

	public static JobFailure temporary(String reason, @Nullable Throwable cause) {
		return new JobFailure(reason, false, Duration.ZERO, cause);
	}

	/**
	 * Reports a failure that may pass, but not before the given time is over.
	 */
	public static JobFailure retryAfter(String reason, Duration leastWait) {
		return new JobFailure(reason, false, leastWait, null);
	}

	boolean isPermanent() {
		return this.permanent;
	}

	Duration leastWait() {
		return this.leastWait;
	}

}
