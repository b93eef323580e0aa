package dev.beanwright.app.account;

import java.net.InetSocketAddress;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ReactiveAuthenticationManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.web.server.SecurityWebFiltersOrder;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.server.authentication.AuthenticationWebFilter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.StatelessSecurity;
import dev.beanwright.infra.web.Problem;

/**
 * What the chains that take a password with HTTP Basic have in common.
 *
 * @param realm what the password opens
 */
record BasicSecurity(String realm) {

	ServerHttpSecurity apply(ServerHttpSecurity http, PasswordCheck check) {
		// Not httpBasic(): its authentication manager cannot see the client's address.
		AuthenticationWebFilter basic = new AuthenticationWebFilter(
				(ServerWebExchange exchange) -> Mono.just(authenticator(check, exchange)));
		basic.setAuthenticationFailureHandler((exchange, ex) -> refuse("The username or the password is wrong."));
		return StatelessSecurity.apply(http)
			.addFilterAt(basic, SecurityWebFiltersOrder.HTTP_BASIC)
			.authorizeExchange((routes) -> routes.anyExchange().authenticated())
			.exceptionHandling((errors) -> errors
				.authenticationEntryPoint((exchange, ex) -> refuse("Send a username and a password with HTTP Basic.")));
	}

	private static ReactiveAuthenticationManager authenticator(PasswordCheck check, ServerWebExchange exchange) {
		return (login) -> check
			.find(login.getName(), String.valueOf(login.getCredentials()), exchange.getRequest().getRemoteAddress())
			.<Authentication>map(
					(principal) -> UsernamePasswordAuthenticationToken.authenticated(principal, null, List.of()))
			.switchIfEmpty(Mono.error(() -> new BadCredentialsException("No such username and password")));
	}

	private Mono<Void> refuse(String detail) {
		return Mono.error(new Problem(HttpStatus.UNAUTHORIZED, detail).withHeader(HttpHeaders.WWW_AUTHENTICATE,
				"Basic realm=\"" + this.realm + "\", charset=\"UTF-8\""));
	}

	@FunctionalInterface
	interface PasswordCheck {

		/**
		 * Gives the principal that has this name and password, if there is one.
		 */
		Mono<?> find(String username, String password, @Nullable InetSocketAddress client);

	}

}
