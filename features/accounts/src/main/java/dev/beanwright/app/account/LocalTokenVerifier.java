package dev.beanwright.app.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

import com.github.benmanes.caffeine.cache.AsyncLoadingCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.TokenVerifier;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

/**
 * Checks the tokens that this application has issued. An answer is remembered briefly,
 * which spares most requests a query and bounds how long another instance can miss a
 * revocation.
 */
@Component
@Order(0)
class LocalTokenVerifier implements TokenVerifier {

	private static final Duration MEMORY = Duration.ofSeconds(2);

	private final AsyncLoadingCache<String, Optional<Tokens.Grant>> grants;

	private final Clock clock;

	LocalTokenVerifier(Tokens tokens, @Qualifier(EnableBlockingPools.JDBC) BlockingPool pool, Clock clock) {
		this.grants = Caffeine.newBuilder()
			.maximumSize(10_000)
			.expireAfterWrite(MEMORY)
			.buildAsync((hash, executor) -> pool.call(() -> tokens.findGrant(hash)).toFuture());
		this.clock = clock;
	}

	@Override
	public Mono<Caller> verify(String token) {
		if (!token.startsWith(Token.PREFIX)) {
			return Mono.empty();
		}
		// Requests share a running query, so one that is cancelled must not cancel it.
		return Mono.fromFuture(this.grants.get(Secrets.hash(token)), true)
			.map((found) -> found.flatMap((grant) -> grant.callerAt(this.clock.instant()))
				.orElseThrow(() -> new BadCredentialsException("The local token is unknown, expired or revoked")));
	}

	@Override
	public String howToGetOne() {
		return "POST /api/tokens gives one.";
	}

	/**
	 * Makes a committed change take effect on this instance at once.
	 */
	@TransactionalEventListener(RightsChanged.class)
	void forgetAll() {
		this.grants.synchronous().invalidateAll();
	}

}
