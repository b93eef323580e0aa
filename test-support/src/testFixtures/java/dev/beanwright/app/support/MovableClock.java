package dev.beanwright.app.support;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

public final class MovableClock extends Clock {

	private volatile Duration offset = Duration.ZERO;

	/**
	 * Runs an action as if this much time had passed.
	 */
	public void after(Duration time, Runnable action) {
		this.offset = time;
		try {
			action.run();
		}
		finally {
			this.offset = Duration.ZERO;
		}
	}

	@Override
	public Instant instant() {
		return Instant.now().plus(this.offset);
	}

	@Override
	public ZoneId getZone() {
		return ZoneOffset.UTC;
	}

	@Override
	public Clock withZone(ZoneId zone) {
		return Clock.offset(Clock.system(zone), this.offset);
	}

}
