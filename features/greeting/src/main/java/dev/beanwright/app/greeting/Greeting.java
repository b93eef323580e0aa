package dev.beanwright.app.greeting;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

import org.jspecify.annotations.Nullable;

/**
 * A greeting as it is stored.
 *
 * @param seq the order of arrival, given by the database; paging follows it
 * @param failureReason why the latest attempt failed, until one succeeds
 */
public record Greeting(UUID id, long seq, String owner, @Nullable String idempotencyKey, String name, String channel,
		Status status, int attempts, @Nullable String failureReason, Instant createdAt) {

	static Greeting pending(String owner, @Nullable String idempotencyKey, String name, String channel, Instant now) {
		// Cut to what every database keeps, so that the first answer equals later ones.
		return new Greeting(UUID.randomUUID(), 0, owner, idempotencyKey, name, channel, Status.PENDING, 0, null,
				now.truncatedTo(ChronoUnit.MILLIS));
	}

	boolean asksTheSameAs(Greeting other) {
		return this.name.equals(other.name) && this.channel.equals(other.channel);
	}

	public enum Status {

		PENDING, DELIVERED, FAILED

	}

}
