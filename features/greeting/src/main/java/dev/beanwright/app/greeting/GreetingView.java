package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.UUID;

import org.jspecify.annotations.Nullable;

/**
 * A greeting as callers see it.
 */
public record GreetingView(UUID id, String name, String channel, Greeting.Status status, int attempts,
		Instant createdAt, @Nullable String failureReason, String owner) {

	/**
	 * Makes a view with an empty owner.
	 */
	public GreetingView(UUID id, String name, String channel, Greeting.Status status, int attempts, Instant createdAt,
			@Nullable String failureReason) {
		this(id, name, channel, status, attempts, createdAt, failureReason, "");
	}

	public static GreetingView of(Greeting greeting) {
		return new GreetingView(greeting.id(), greeting.name(), greeting.channel(), greeting.status(),
				greeting.attempts(), greeting.createdAt(), greeting.failureReason(), greeting.owner());
	}

}
