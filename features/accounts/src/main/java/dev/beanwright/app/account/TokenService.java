package dev.beanwright.app.account;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.error.NotFoundException;

/**
 * Issues and revokes tokens.
 */
@Service
class TokenService {

	private final Tokens tokens;

	private final Accounts accounts;

	private final JdbcAggregateOperations aggregates;

	private final ActorCheck actors;

	private final ApplicationEventPublisher events;

	private final Audit audit;

	private final LoginProperties settings;

	private final Clock clock;

	TokenService(Tokens tokens, Accounts accounts, JdbcAggregateOperations aggregates, ActorCheck actors,
			ApplicationEventPublisher events, Audit audit, LoginProperties settings, Clock clock) {
		this.tokens = tokens;
		this.accounts = accounts;
		this.aggregates = aggregates;
		this.actors = actors;
		this.events = events;
		this.audit = audit;
		this.settings = settings;
		this.clock = clock;
	}

	IssuedToken issue(Account account) {
		Instant now = this.clock.instant().truncatedTo(ChronoUnit.MILLIS);
		String secret = Token.PREFIX + Secrets.random();
		Token token = this.aggregates.insert(new Token(UUID.randomUUID(), Secrets.hash(secret), account.username(),
				account.generation(), now.plus(this.settings.tokenLifetime())));
		this.audit.report(Account.callerId(account.username(), account.holder()), "token-issued", token.id());
		return new IssuedToken(token.id(), secret, token.expiresAt());
	}

	@Transactional
	void revoke(Actor actor, UUID id) {
		this.actors.confirm(actor);
		Caller caller = actor.caller();
		Optional<Account> owner = this.tokens.findById(id)
			.map(Token::username)
			.flatMap(this.accounts::findByUsernameAndDeletedFalse);
		if (owner.filter((account) -> caller.isAdmin() || account.belongsTo(caller)).isEmpty()
				|| !this.tokens.remove(id)) {
			throw new NotFoundException("There is no such token.");
		}
		this.events.publishEvent(new RightsChanged());
		this.audit.report(caller.id(), "token-revoked", id);
	}

	@Scheduled(initialDelay = 10, fixedDelay = 600, timeUnit = TimeUnit.SECONDS)
	void deleteExpired() {
		this.tokens.deleteExpired(this.clock.instant());
	}

	record IssuedToken(UUID id, String token, Instant expiresAt) {

		// Spring logs an encoded body at debug level.
		@Override
		public String toString() {
			return "IssuedToken[" + this.id + "]";
		}

	}

}
