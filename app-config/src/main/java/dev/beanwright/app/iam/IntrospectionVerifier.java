package dev.beanwright.app.iam;

import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.security.oauth2.server.resource.introspection.SpringReactiveOpaqueTokenIntrospector;
import org.springframework.stereotype.Component;
import org.springframework.web.reactive.function.client.WebClient;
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

	IntrospectionVerifier(@Qualifier(AuthWebClientConfig.AUTH_WEB_CLIENT) WebClient authWebClient,
			IntrospectionProperties server, IamProperties settings) {
		this.introspector = new SpringReactiveOpaqueTokenIntrospector(server.url(), authWebClient);
		this.callers = new OutsideCallers("introspected tokens", List.of(), settings);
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
		claims.requireNoOtherKind();
		// RFC 7662 makes the type optional, and then only a scope speaks for an access
		// token.
		if (!claims.has("token_type") && String.join("", claims.list("scope")).isBlank()) {
			throw new BadCredentialsException("Not an access token: it has neither 'token_type' nor 'scope'");
		}
		if (!claims.namesItsKind() && claims.has("nonce")) {
			throw new BadCredentialsException("Not an access token: it has 'nonce', and no type");
		}
		// A token that a client got for itself may have no subject.
		Object subject = answer.getOrDefault("sub", answer.get("client_id"));
		return this.callers.admit(subject, claims.list("aud"), claims.list("scope"));
	}

}
