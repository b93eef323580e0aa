package dev.beanwright.app.iam;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.util.ObjectUtils;

/**
 * What an identity server says of a token that it holds to be valid. It says so of
 * refresh tokens, ID tokens and authorization codes too, and none of those is meant for
 * an API.
 */
final class TokenClaims {

	// Servers name a token's kind in different claims. These values mean "access token".
	private static final Map<String, Set<String>> KINDS = Map.of("token_type", Set.of("bearer", "access_token"),
			"token_use", Set.of("access", "access_token"), "typ", Set.of("bearer", "jwt", "at+jwt"));

	private static final List<String> ONLY_IN_ID_AND_LOGOUT_TOKENS = List.of("at_hash", "c_hash", "events");

	private final Map<String, Object> claims;

	TokenClaims(Map<String, Object> claims) {
		this.claims = claims;
	}

	/**
	 * Refuses a token that something marks as other than a bearer access token.
	 */
	void requireNoOtherKind() {
		KINDS.forEach((claim, accessToken) -> {
			if (has(claim) && !accessToken.contains(text(claim).toLowerCase(Locale.ROOT))) {
				throw new BadCredentialsException("Not a bearer access token: '" + claim + "' is " + text(claim));
			}
		});
		ONLY_IN_ID_AND_LOGOUT_TOKENS.stream().filter(this::has).findFirst().ifPresent((claim) -> {
			throw new BadCredentialsException("Not an access token: it has '" + claim + "'");
		});
		if (has("cnf")) {
			throw new BadCredentialsException("Not a bearer token: it is bound to a certificate or a key");
		}
	}

	boolean namesItsKind() {
		return KINDS.keySet().stream().anyMatch(this::has);
	}

	boolean has(String claim) {
		return !text(claim).isBlank() && !ObjectUtils.isEmpty(this.claims.get(claim));
	}

	String text(String claim) {
		return Objects.toString(this.claims.get(claim), "");
	}

	/**
	 * Reads a claim that Spring Security has made a list, such as "aud".
	 */
	List<String> list(String claim) {
		return (this.claims.get(claim) instanceof Collection<?> values) ? values.stream().map(String::valueOf).toList()
				: List.of();
	}

}
