package dev.beanwright.app.security;

import reactor.core.publisher.Mono;

/**
 * One source of bearer tokens. Verifiers are asked in their {@code @Order}.
 */
@FunctionalInterface
public interface TokenVerifier {

	/**
	 * Finds the token's owner.
	 * @return the caller; nothing, to leave the token to the next verifier; or an error,
	 * to refuse it
	 */
	Mono<Caller> verify(String token);

	/**
	 * Tells a caller how to get such a token, in one sentence, or with an empty string
	 * not at all.
	 */
	default String howToGetOne() {
		return "";
	}

}
