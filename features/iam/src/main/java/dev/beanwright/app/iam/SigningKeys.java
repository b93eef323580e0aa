package dev.beanwright.app.iam;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import com.nimbusds.jose.jwk.JWKSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/**
 * Remembers the identity server's keys for a limited time. Spring Security's reactive
 * cache keeps them for ever, so a withdrawn key would stay trusted, and it asks the
 * server each time that a token names an unknown one.
 */
final class SigningKeys {

	/**
	 * How long keys serve beyond their age while the server cannot be asked.
	 */
	static final Duration GRACE = Duration.ofHours(1);

	/**
	 * The wait after a fetch that failed, or that an unknown key caused.
	 */
	static final Duration PAUSE = Duration.ofSeconds(5);

	private static final Logger logger = LoggerFactory.getLogger(SigningKeys.class);

	private final Supplier<Mono<JWKSet>> server;

	private final Duration maxAge;

	private final Clock clock;

	private JWKSet keys = new JWKSet();

	private Instant expiry = Instant.EPOCH;

	private CompletableFuture<JWKSet> latestFetch = CompletableFuture.completedFuture(this.keys);

	private Instant nextFetch = Instant.EPOCH;

	private boolean unreachable;

	SigningKeys(Supplier<Mono<JWKSet>> server, Duration maxAge, Clock clock) {
		this.server = server;
		this.maxAge = maxAge;
		this.clock = clock;
	}

	/**
	 * Gives the keys to check a token with, or an error if they cannot be known.
	 */
	synchronized Mono<JWKSet> forKeyId(@Nullable String keyId) {
		Instant now = this.clock.instant();
		boolean known = keyId == null || this.keys.getKeyByKeyId(keyId) != null;
		boolean fresh = now.isBefore(this.expiry);
		if (known && fresh) {
			return Mono.just(this.keys);
		}
		if (this.latestFetch.isDone() && (!now.isBefore(this.nextFetch) || (!fresh && !this.unreachable))) {
			fetch(now, fresh);
		}
		// Requests share the fetch, so one that is cancelled must not cancel it.
		Mono<JWKSet> fetched = Mono.fromFuture(this.latestFetch, true);
		if (known && now.isBefore(this.expiry.plus(GRACE))) {
			// While one try after another fails, nobody waits for the next.
			boolean away = this.unreachable && now.isBefore(this.nextFetch.plus(PAUSE));
			return away ? Mono.just(this.keys) : fetched.onErrorReturn(this.keys);
		}
		return fetched;
	}

	private void fetch(Instant now, boolean early) {
		if (early) {
			this.nextFetch = now.plus(PAUSE);
		}
		this.latestFetch = this.server.get().doOnNext((keys) -> fetched(keys, now)).doOnError(this::failed).toFuture();
	}

	private synchronized void fetched(JWKSet keys, Instant askedAt) {
		this.keys = keys;
		this.expiry = askedAt.plus(this.maxAge);
		this.unreachable = false;
	}

	private synchronized void failed(Throwable failure) {
		logger.warn("The identity server's keys could not be fetched: {}", failure.toString());
		this.nextFetch = this.clock.instant().plus(PAUSE);
		this.unreachable = true;
	}

}
