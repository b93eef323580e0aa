package dev.beanwright.app.account;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;

import dev.beanwright.app.security.Caller;

/**
 * Whoever asks for a change to an account or a token.
 *
 * @param caller who they were when the request began
 * @param tokenHash the hash of their token, if this application issued it
 */
record Actor(Caller caller, @Nullable String tokenHash) {

	static Actor of(Authentication authentication) {
		String token = String.valueOf(authentication.getCredentials());
		return new Actor(Caller.of(authentication), token.startsWith(Token.PREFIX) ? Secrets.hash(token) : null);
	}

	boolean isLocal() {
		return this.tokenHash != null;
	}

}
