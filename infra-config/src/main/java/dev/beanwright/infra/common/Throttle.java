package dev.beanwright.infra.common;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets something happen at most once in an interval, however many threads ask.
 */
public final class Throttle {

	private final long intervalNanos;

	private final AtomicLong next = new AtomicLong(System.nanoTime());

	public Throttle(Duration interval) {
		this.intervalNanos = interval.toNanos();
	}

	/**
	 * Returns true for the first call, and then for the first after each interval.
	 */
	public boolean tryPass() {
		long now = System.nanoTime();
		long due = this.next.get();
		return now - due >= 0 && this.next.compareAndSet(due, now + this.intervalNanos);
	}

}
