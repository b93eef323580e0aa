package dev.beanwright.app.security;

import java.util.List;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.server.SecurityWebFilterChain;
import reactor.core.publisher.Mono;

import dev.beanwright.infra.web.Problem;

/**
 * Guards every request that no earlier chain has claimed.
 */
@Configuration(proxyBeanMethods = false)
class ApiSecurityWebFilterChainConfig {

	@Bean
	public SecurityWebFilterChain apiSecurityWebFilterChain(ServerHttpSecurity http, BearerAuthenticator authenticator,
			List<AccessRules> rules) {
		return StatelessSecurity.apply(http).authorizeExchange((routes) -> {
			rules.forEach((feature) -> feature.declare(routes));
			routes.anyExchange().denyAll();
		})
			.oauth2ResourceServer(
					(bearer) -> bearer.authenticationManagerResolver((exchange) -> Mono.just(authenticator))
						.authenticationFailureHandler((exchange, ex) -> Mono.error(invalidToken(ex))))
			.exceptionHandling(
					(errors) -> errors.authenticationEntryPoint((exchange, ex) -> Mono.error(noToken(authenticator)))
						.accessDeniedHandler((exchange, ex) -> Mono.error(forbidden())))
			.build();
	}

	private static Problem noToken(BearerAuthenticator authenticator) {
		return new Problem(HttpStatus.UNAUTHORIZED, authenticator.howToGetAToken())
			.withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
	}

	// The reason goes to the log. The caller, who may be guessing, is told less.
	private static Problem invalidToken(AuthenticationException reason) {
		return new Problem(HttpStatus.UNAUTHORIZED,
				"The token is unknown, expired or revoked, or not meant for this API.", reason)
			.withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
	}

	private static Problem forbidden() {
		return new Problem(HttpStatus.FORBIDDEN, "This account may not use this route.");
	}

}
