package dev.beanwright.app.greeting;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.ReadOnlyProperty;

import dev.beanwright.infra.error.ConflictException;

/**
 * A greeting, and the rules by which its status changes.
 *
 * @param seq the order of arrival, given by the database; paging follows it
 * @param failureReason why the latest attempt failed, until one succeeds
 */
public record Greeting(@Id UUID id, @ReadOnlyProperty long seq, String owner, @Nullable String idempotencyKey,
		String name, String channel, Status status, int attempts, @Nullable String failureReason, Instant createdAt) {

	static Greeting pending(String owner, @Nullable String idempotencyKey, String name, String channel, Instant now) {
		// Cut to what every database keeps, so that the first answer equals later ones.
		return new Greeting(UUID.randomUUID(), 0, owner, idempotencyKey, name, channel, Status.PENDING, 0, null,
				now.truncatedTo(ChronoUnit.MILLIS));
	}

	Greeting attempted(Status outcome, @Nullable String reason) {
		// A worker that was taken for dead may still report. Only its success counts
		// then: anything else could reopen a greeting whose job is gone.
		return (isPending() || outcome == Status.DELIVERED) ? with(outcome, this.attempts + 1, reason) : this;
	}

	Greeting abandoned() {
		return isPending() ? with(Status.FAILED, this.attempts, channelIsGone()) : this;
	}

	Greeting reopened() {
		if (this.status != Status.FAILED) {
			throw new ConflictException("Only a failed greeting can be retried.");
		}
		return with(Status.PENDING, this.attempts, this.failureReason);
	}

	String channelIsGone() {
		return "The channel '" + this.channel + "' is no longer configured.";
	}

	private boolean isPending() {
		return this.status == Status.PENDING;
	}

	private Greeting with(Status status, int attempts, @Nullable String failureReason) {
		return new Greeting(this.id, this.seq, this.owner, this.idempotencyKey, this.name, this.channel, status,
				attempts, failureReason, this.createdAt);
	}

	public enum Status {

		PENDING, DELIVERED, FAILED

	}

}
