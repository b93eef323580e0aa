package dev.beanwright.app.greeting;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.error.ConflictException;
import dev.beanwright.infra.error.InvalidValueException;
import dev.beanwright.infra.error.NotFoundException;
import dev.beanwright.infra.idempotency.IdempotencyKey;

/**
 * Accepts, retries and deletes a caller's greetings.
 */
@Service
class GreetingService {

	private final GreetingRepository greetings;

	private final JdbcAggregateOperations aggregates;

	private final ApplicationEventPublisher events;

	private final Channels channels;

	private final Audit audit;

	private final Clock clock;

	GreetingService(GreetingRepository greetings, JdbcAggregateOperations aggregates, ApplicationEventPublisher events,
			Channels channels, Audit audit, Clock clock) {
		this.greetings = greetings;
		this.aggregates = aggregates;
		this.events = events;
		this.channels = channels;
		this.audit = audit;
		this.clock = clock;
	}

	@Transactional
	Greeting create(Caller caller, NewGreeting request, @Nullable String key) {
		String channel = Objects.requireNonNullElse(request.channel(), this.channels.defaultName());
		if (!this.channels.contains(channel)) {
			throw unknownChannel(this.channels);
		}
		// Not save(), to which whatever has an id is already stored.
		Greeting greeting = this.aggregates
			.insert(Greeting.pending(caller.id(), key, request.name(), channel, this.clock.instant()));
		this.events.publishEvent(new GreetingQueued(greeting.id(), channel));
		return greeting;
	}

	// A database from before schema V5 has keys as they were sent, quotes and all.
	Optional<Greeting> findByKey(Caller caller, IdempotencyKey key) {
		return key.spellings()
			.stream()
			.flatMap((spelling) -> this.greetings.findByOwnerAndIdempotencyKey(caller.id(), spelling).stream())
			.findFirst();
	}

	boolean isRepeat(NewGreeting request, Greeting first) {
		// A channel that is unknown here may be the default of another instance.
		boolean sameChannel = (request.channel() != null) ? request.channel().equals(first.channel())
				: first.channel().equals(this.channels.defaultName()) || !this.channels.contains(first.channel());
		return sameChannel && request.name().equals(first.name());
	}

	Greeting get(Caller caller, UUID id) {
		return visibleTo(caller, this.greetings.findOne(id));
	}

	// A pending greeting's job is left: it finds nothing to deliver, and ends.
	@Transactional
	void delete(Caller caller, UUID id) {
		this.greetings.deleteById(visibleTo(caller, this.greetings.findLockedById(id)).id());
		this.audit.report(caller.id(), "greeting-deleted", id);
	}

	@Transactional
	Greeting retry(Caller caller, UUID id) {
		Greeting greeting = visibleTo(caller, this.greetings.findLockedById(id));
		if (!this.channels.contains(greeting.channel())) {
			throw new ConflictException(greeting.channelIsGone());
		}
		Greeting reopened = this.greetings.save(greeting.reopened());
		try {
			this.events.publishEvent(new GreetingQueued(id, greeting.channel()));
		}
		catch (DuplicateKeyException ex) {
			// A worker that was taken for dead has reported the failure, but another one
			// still has the job.
			throw new ConflictException("An attempt is still under way. Try again shortly.");
		}
		this.audit.report(caller.id(), "greeting-retried", id);
		return reopened;
	}

	// Another's greeting is not found either: a refusal would confirm that the id exists.
	private static Greeting visibleTo(Caller caller, Optional<Greeting> greeting) {
		return greeting.filter((found) -> caller.mayAccess(found.owner()))
			.orElseThrow(() -> new NotFoundException("There is no such greeting."));
	}

	static InvalidValueException unknownChannel(Channels channels) {
		return new InvalidValueException("'channel' is unknown. It must be one of " + channels.names() + ".");
	}

}
