package dev.beanwright.app.account;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Import;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import reactor.core.publisher.Mono;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.infra.common.PasswordEncoderConfig;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

/**
 * Hashes and checks passwords. Both are slow on purpose, so they have a pool of their
 * own.
 */
@Service
@Import(PasswordEncoderConfig.class)
class Passwords {

	// A guesser who is refused at once asks again at once, and takes the CPU from
	// everyone else. The pause holds no thread.
	static final Duration REFUSAL_PAUSE = Duration.ofMillis(250);

	private final Accounts accounts;

	private final PasswordEncoder encoder;

	private final LoginThrottle throttle;

	private final Audit audit;

	private final BlockingPool hashing;

	Passwords(Accounts accounts, PasswordEncoder encoder, LoginThrottle throttle, Audit audit,

			@Qualifier(EnableBlockingPools.HASHING) BlockingPool hashing) {
		this.accounts = accounts;
		this.encoder = encoder;
		this.throttle = throttle;
		this.audit = audit;
		this.hashing = hashing;
	}

	/**
	 * Hashes a password, and goes on to use the hash on the same thread, which may block.
	 */
	<T> Mono<T> withHash(String password, Function<String, T> use) {
		return this.hashing.call(() -> use.apply(Objects.requireNonNull(this.encoder.encode(password))));
	}

	/**
	 * Finds the enabled account that has this name and password, if there is one.
	 */
	Mono<Account> check(String name, String password, @Nullable InetSocketAddress client) {
		LoginThrottle.Source source = LoginThrottle.Source.of(Credentials.username(name).orElse(""), client);
		return Mono.fromRunnable(() -> this.throttle.check(source))
			.then(this.hashing.call(() -> verify(password, source, client)))
			.onErrorResume((refusal) -> Mono.delay(REFUSAL_PAUSE).then(Mono.error(refusal)))
			.flatMap(Mono::justOrEmpty);
	}

	private Optional<Account> verify(String password, LoginThrottle.Source source, @Nullable InetSocketAddress client) {
		// Again, since guesses that were queued together have all passed the first check.
		this.throttle.check(source);
		Account account = this.accounts.findByUsernameAndDeletedFalse(source.username())
			.filter(Account::enabled)
			.orElse(null);
		if (account == null || password.isEmpty() || !Credentials.fitsHash(password)) {
			// As slow as a real check, so the time taken does not tell which names exist.
			this.encoder.encode("no such account");
		}
		else if (this.encoder.matches(password, account.passwordHash())) {
			this.throttle.succeeded(source);
			return Optional.of(account);
		}
		this.throttle.failed(source);
		// An unknown name is left out: people type their password into the wrong box.
		this.audit.report(ClientAddress.of(client).host(), "login-failed",
				(account != null) ? account.username() : "-");
		return Optional.empty();
	}

}
