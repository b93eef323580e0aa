package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.greeting.Greeting.Status;

/**
 * What delivery, export and retention may do with greetings. They act for no caller.
 */
@Service
public class Greetings {

	private final GreetingRepository repository;

	Greetings(GreetingRepository repository) {
		this.repository = repository;
	}

	public Optional<Greeting> find(UUID id) {
		return this.repository.findOne(id);
	}

	public List<Greeting> findOwnedBefore(String owner, long before, int limit) {
		return this.repository.findOwnedBefore(owner, before, limit);
	}

	/**
	 * Deletes up to {@code limit} of the oldest greetings that are no longer pending.
	 */
	public int deleteSettledBefore(Instant time, int limit) {
		List<Greeting> old = this.repository.findByCreatedAtBeforeAndStatusNotOrderByCreatedAt(time, Status.PENDING,
				Limit.of(limit));
		return old.isEmpty() ? 0 : this.repository.deleteIfSettled(old.stream().map(Greeting::id).toList());
	}

	@Transactional
	public void recordAttempt(UUID id, Status status, @Nullable String failureReason) {
		this.repository.findLockedById(id)
			.map((found) -> found.attempted(status, failureReason))
			.ifPresent(this.repository::save);
	}

	@Transactional
	public void failForRemovedChannel(UUID id) {
		this.repository.findLockedById(id).map(Greeting::abandoned).ifPresent(this.repository::save);
	}

}
