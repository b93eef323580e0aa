package dev.beanwright.app.iam;

import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.TokenVerifier;

/**
 * Asks the identity server about every token that no other verifier knows. Nothing is
 * cached, so a revocation there takes effect at once.
 */
@Component
@ConditionalOnIntrospection
class IntrospectionVerifier implements TokenVerifier {

	private final ReactiveOpaqueTokenIntrospector introspector;

	private final OutsideCallers callers;

	private final Duration timeout;

	IntrospectionVerifier(ReactiveOpaqueTokenIntrospector introspector, IamProperties settings) {
		this.introspector = introspector;
		this.callers = new OutsideCallers("introspected tokens", List.of(), OutsideCallers.SCOPE_PREFIX, settings);
		this.timeout = settings.timeout();
	}

	@Override
	public Mono<Caller> verify(String token) {
		return this.introspector.introspect(token)
			.timeout(this.timeout)
			.onErrorMap((ex) -> (ex instanceof BadOpaqueTokenException)
					? new BadCredentialsException("The identity server says that the token is not active")
					: OutsideCallers.unreachable(ex))
			.map((answer) -> toCaller(answer.getAttributes()));
	}

	private Caller toCaller(Map<String, Object> answer) {
		TokenClaims claims = new TokenClaims(answer);
		AccessTokens.requireIntrospected(claims);
		// Not the introspector's own authorities: it gives none for a list of scopes.
		List<String> scopes = claims.list("scope").stream().map(OutsideCallers.SCOPE_PREFIX::concat).toList();
		return this.callers.admit(claims.subject(), claims, scopes);
	}

}
