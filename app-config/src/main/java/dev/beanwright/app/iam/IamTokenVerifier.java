package dev.beanwright.app.iam;

import java.util.regex.Pattern;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.security.oauth2.server.resource.introspection.SpringReactiveOpaqueTokenIntrospector;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.app.security.TokenVerifier;
import dev.beanwright.infra.web.Problem;

/**
 * Asks the identity server about every token that is not local. Nothing is cached, so a
 * revocation there takes effect at once.
 */
@Component
@ConditionalOnIam
class IamTokenVerifier implements TokenVerifier {

	// No local username has a colon, so an outside "admin" is never the local one.
	private static final String ID_PREFIX = "iam:";

	private static final Pattern SUBJECT = Pattern.compile("\\P{C}{1,255}");

	private final ReactiveOpaqueTokenIntrospector introspector;

	private final IamProperties settings;

	IamTokenVerifier(@Qualifier(AuthWebClientConfig.AUTH_WEB_CLIENT) WebClient authWebClient, IamProperties settings) {
		this.introspector = new SpringReactiveOpaqueTokenIntrospector(settings.introspectionUrl(), authWebClient);
		this.settings = settings;
	}

	@Override
	public Mono<Caller> verify(String token) {
		return this.introspector.introspect(token)
			.timeout(this.settings.timeout())
			.onErrorComplete(BadOpaqueTokenException.class)
			// Whatever else went wrong, a wrong client secret included, is not the
			// caller's fault.
			.onErrorMap((ex) -> Problem.unavailable("The identity server cannot be asked. Try again shortly.", ex))
			.map(this::toCaller);
	}

	private Caller toCaller(OAuth2AuthenticatedPrincipal token) {
		// A refresh token is "active" too, but is not meant to be shown to an API.
		Object type = token.getAttribute("token_type");
		if (type != null && !"Bearer".equalsIgnoreCase(type.toString())) {
			throw new BadCredentialsException("The token is not a bearer token");
		}
		Object subject = token.getAttributes().getOrDefault("sub", token.getAttribute("client_id"));
		if (!(subject instanceof String name) || !SUBJECT.matcher(name).matches()) {
			throw new BadCredentialsException("The token names no usable subject");
		}
		String scope = this.settings.requiredScope();
		if (StringUtils.hasText(scope)
				&& !AuthorityUtils.authorityListToSet(token.getAuthorities()).contains("SCOPE_" + scope)) {
			throw new Problem(HttpStatus.FORBIDDEN, "The token lacks the scope '" + scope + "'.")
				.withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\"");
		}
		return new Caller(ID_PREFIX + name, Role.USER);
	}

}
