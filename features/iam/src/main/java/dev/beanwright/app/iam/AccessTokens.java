package dev.beanwright.app.iam;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

import org.springframework.security.authentication.BadCredentialsException;

/**
 * Tells access tokens from the others that an identity server vouches for: refresh
 * tokens, ID tokens and authorization codes. None of those is meant for an API. Each rule
 * is a row of the table in {@code docs/api.md}.
 */
final class AccessTokens {

	// Servers name a token's kind in different claims. These values mean "access token".
	private static final Map<String, Set<String>> KINDS = Map.of("token_type", Set.of("bearer", "access_token"),
			"token_use", Set.of("access", "access_token"), "typ", Set.of("bearer", "jwt", "at+jwt"));

	private AccessTokens() {
	}

	static void requireIntrospected(TokenClaims token) {
		requireNoOtherKind(token);
		// RFC 7662 makes the type optional, and then only a scope speaks for an access
		// token.
		refuseIf(!token.has("token_type") && token.list("scope").isEmpty(), "it has neither 'token_type' nor 'scope'");
	}

	static void requireJwt(TokenClaims token, String headerType) {
		requireNoOtherKind(token);
		refuseIf(!token.has("exp"), "it has no 'exp'");
		if (!isMarkedForAnApi(token, headerType)) {
			refuseIf(token.hasAny("nonce", "auth_time"), "it has an ID token's claims, and no scope");
			refuseIf(token.list("aud").contains(token.text("azp")),
					"its audience is its own client, and it has no scope");
			refuseIf(token.has("tid") && token.has("ver") && !token.hasAny("azp", "appid"),
					"it is from Entra ID, and names no client");
		}
	}

	private static void requireNoOtherKind(TokenClaims token) {
		KINDS.forEach((claim, accessToken) -> refuseIf(
				token.has(claim) && !accessToken.contains(token.text(claim).toLowerCase(Locale.ROOT)),
				"'" + claim + "' is " + token.text(claim)));
		refuseIf(token.hasAny("at_hash", "c_hash", "events"), "it has 'at_hash', 'c_hash' or 'events'");
		refuseIf(token.has("cnf"), "it is bound to a certificate or a key");
	}

	// Entra ID gives an application's own token no scope, but says how it signed in.
	private static boolean isMarkedForAnApi(TokenClaims token, String headerType) {
		return headerType.toLowerCase(Locale.ROOT).endsWith("at+jwt") || KINDS.keySet().stream().anyMatch(token::has)
				|| token.hasAny("scope", "scp") || token.hasAny("idtyp", "azpacr", "appidacr");
	}

	private static void refuseIf(boolean refused, String reason) {
		if (refused) {
			throw new BadCredentialsException("Not a bearer access token: " + reason);
		}
	}

}
