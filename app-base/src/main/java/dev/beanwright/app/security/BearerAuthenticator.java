package dev.beanwright.app.security;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Component
class BearerAuthenticator implements ReactiveAuthenticationManager {

	private final List<TokenVerifier> verifiers;

	BearerAuthenticator(List<TokenVerifier> verifiers) {
		this.verifiers = verifiers;
	}

	@Override
	public Mono<Authentication> authenticate(Authentication request) {
		String token = ((BearerTokenAuthenticationToken) request).getToken();
		return Flux.fromIterable(this.verifiers)
			.concatMap((verifier) -> verifier.verify(token))
			.next()
			.switchIfEmpty(Mono.error(() -> new BadCredentialsException("The token has no form that is accepted here")))
			.map((caller) -> new PreAuthenticatedAuthenticationToken(caller, token,
					AuthorityUtils.createAuthorityList(caller.authorities())));
	}

	String howToGetAToken() {
		return Stream.concat(Stream.of("Send a bearer token."), this.verifiers.stream().map(TokenVerifier::howToGetOne))
			.filter(StringUtils::hasText)
			.collect(Collectors.joining(" "));
	}

}
