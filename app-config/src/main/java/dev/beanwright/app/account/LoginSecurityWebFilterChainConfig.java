package dev.beanwright.app.account;

import java.util.List;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.web.server.SecurityWebFiltersOrder;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.authentication.AuthenticationWebFilter;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatchers;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.StatelessSecurity;
import dev.beanwright.infra.web.Problem;

/**
 * Guards the one route that takes a password.
 */
@Configuration(proxyBeanMethods = false)
class LoginSecurityWebFilterChainConfig {

	@Bean
	@Order(0)
	public SecurityWebFilterChain loginSecurityWebFilterChain(ServerHttpSecurity http, Passwords passwords) {
		// Not httpBasic(): its authentication manager cannot see the client's address.
		AuthenticationWebFilter basic = new AuthenticationWebFilter(
				(ServerWebExchange exchange) -> Mono.just(authenticator(passwords, exchange)));
		basic.setAuthenticationFailureHandler((exchange, ex) -> refuse("The username or the password is wrong."));
		return StatelessSecurity.apply(http)
			.securityMatcher(ServerWebExchangeMatchers.pathMatchers("/api/tokens"))
			.addFilterAt(basic, SecurityWebFiltersOrder.HTTP_BASIC)
			.authorizeExchange((routes) -> routes.anyExchange().authenticated())
			.exceptionHandling((errors) -> errors
				.authenticationEntryPoint((exchange, ex) -> refuse("Send a username and a password with HTTP Basic.")))
			.build();
	}

	private static ReactiveAuthenticationManager authenticator(Passwords passwords, ServerWebExchange exchange) {
		return (login) -> passwords
			.check(login.getName(), String.valueOf(login.getCredentials()), exchange.getRequest().getRemoteAddress())
			.<Authentication>map(
					(account) -> UsernamePasswordAuthenticationToken.authenticated(account, null, List.of()))
			.switchIfEmpty(Mono.error(() -> new BadCredentialsException("No such account and password")));
	}

	private static Mono<Void> refuse(String detail) {
		return Mono.error(new Problem(HttpStatus.UNAUTHORIZED, detail).withHeader(HttpHeaders.WWW_AUTHENTICATE,
				"Basic realm=\"tokens\", charset=\"UTF-8\""));
	}

}
