package dev.beanwright.app.greeting;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.name.Names;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.web.Problem;

/**
 * Accepts, retries and deletes greetings. Every method blocks on the database.
 */
@Service
class GreetingService {

	private final Greetings greetings;

	private final TransactionOperations transactions;

	private final ApplicationEventPublisher events;

	private final Names names;

	private final Channels channels;

	private final Audit audit;

	private final Clock clock;

	GreetingService(Greetings greetings, TransactionOperations transactions, ApplicationEventPublisher events,
			Names names, Channels channels, Audit audit, Clock clock) {
		this.greetings = greetings;
		this.transactions = transactions;
		this.events = events;
		this.names = names;
		this.channels = channels;
		this.audit = audit;
		this.clock = clock;
	}

	Greeting create(Caller caller, @Nullable String name, @Nullable String channel, @Nullable IdempotencyKey key) {
		Greeting greeting = Greeting.pending(caller.id(), (key != null) ? key.bare() : null, this.names.accept(name),
				knownChannel(channel), this.clock.instant());
		if (key == null) {
			return store(greeting);
		}
		try {
			return firstOf(greeting, key).orElseGet(() -> store(greeting));
		}
		catch (DuplicateKeyException ex) {
			// The unique index decides among repeats that race.
			return firstOf(greeting, key).orElseThrow(
					() -> Problem.unavailable("This key's greeting is being deleted. Try again shortly.", null));
		}
	}

	private Greeting store(Greeting greeting) {
		this.transactions.executeWithoutResult((status) -> {
			this.greetings.insert(greeting);
			this.events.publishEvent(new GreetingQueued(greeting.id(), greeting.channel()));
		});
		return greeting;
	}

	private String knownChannel(@Nullable String requested) {
		String channel = Objects.requireNonNullElse(requested, this.channels.defaultName());
		if (!this.channels.contains(channel)) {
			throw unknownChannel(this.channels);
		}
		return channel;
	}

	static Problem unknownChannel(Channels channels) {
		return Problem.badRequest("'channel' is unknown. It must be one of " + channels.names() + ".");
	}

	private Optional<Greeting> firstOf(Greeting repeat, IdempotencyKey key) {
		Optional<Greeting> first = this.greetings.findByIdempotencyKey(repeat.owner(), key);
		if (first.isPresent() && !first.get().asksTheSameAs(repeat)) {
			throw new Problem(HttpStatus.UNPROCESSABLE_CONTENT, "This Idempotency-Key was used with another body.");
		}
		return first;
	}

	Greeting get(Caller caller, UUID id) {
		// 404 and not 403, which would confirm that the id exists.
		return this.greetings.find(id)
			.filter((greeting) -> caller.mayAccess(greeting.owner()))
			.orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no such greeting."));
	}

	// A pending greeting's job is left: it finds nothing to deliver, and ends.
	void delete(Caller caller, UUID id) {
		this.greetings.delete(get(caller, id).id());
		this.audit.report(caller.id(), "greeting-deleted", id);
	}

	Greeting retry(Caller caller, UUID id) {
		String channel = get(caller, id).channel();
		if (!this.channels.contains(channel)) {
			throw new Problem(HttpStatus.CONFLICT, "The channel '" + channel + "' is no longer configured.");
		}
		Greeting reopened = this.transactions.execute((status) -> {
			if (!this.greetings.reopen(id)) {
				throw new Problem(HttpStatus.CONFLICT, "Only a failed greeting can be retried.");
			}
			queueAgain(id, channel);
			return get(caller, id);
		});
		this.audit.report(caller.id(), "greeting-retried", id);
		return reopened;
	}

	private void queueAgain(UUID id, String channel) {
		try {
			this.events.publishEvent(new GreetingQueued(id, channel));
		}
		catch (DuplicateKeyException ex) {
			// A worker that was taken for dead has reported the failure, but another one
			// still has the job.
			throw new Problem(HttpStatus.CONFLICT, "An attempt is still under way. Try again shortly.");
		}
	}

}
