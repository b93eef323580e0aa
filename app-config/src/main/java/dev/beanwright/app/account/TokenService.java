package dev.beanwright.app.account;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;

import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.web.Problem;

/**
 * Issues and revokes tokens. Every method blocks on the database.
 */
@Service
class TokenService {

	private final Tokens tokens;

	private final Accounts accounts;

	private final JdbcAggregateOperations aggregates;

	private final LocalTokenVerifier verifier;

	private final Audit audit;

	private final LoginProperties settings;

	private final Clock clock;

	TokenService(Tokens tokens, Accounts accounts, JdbcAggregateOperations aggregates, LocalTokenVerifier verifier,
			Audit audit, LoginProperties settings, Clock clock) {
		this.tokens = tokens;
		this.accounts = accounts;
		this.aggregates = aggregates;
		this.verifier = verifier;
		this.audit = audit;
		this.settings = settings;
		this.clock = clock;
	}

	IssuedToken issue(Account account) {
		Instant now = this.clock.instant().truncatedTo(ChronoUnit.MILLIS);
		this.tokens.deleteExpired(account.username(), now);
		String secret = Token.PREFIX + Secrets.random();
		Token token = this.aggregates.insert(new Token(UUID.randomUUID(), Secrets.hash(secret), account.username(),
				account.generation(), now.plus(this.settings.tokenLifetime())));
		this.audit.report(Account.callerId(account.username(), account.holder()), "token-issued", token.id());
		return new IssuedToken(token.id(), secret, token.expiresAt());
	}

	void revoke(Caller caller, UUID id) {
		Optional<Account> owner = this.tokens.findById(id).map(Token::username).flatMap(this.accounts::findByUsername);
		if (owner.filter((account) -> caller.isAdmin() || account.belongsTo(caller)).isEmpty()) {
			throw new Problem(HttpStatus.NOT_FOUND, "There is no such token.");
		}
		this.tokens.deleteById(id);
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "token-revoked", id);
	}

	record IssuedToken(UUID id, String token, Instant expiresAt) {

		// Spring logs an encoded body at debug level.
		@Override
		public String toString() {
			return "IssuedToken[" + this.id + "]";
		}

	}

}
