package dev.beanwright.app.support;

import java.util.UUID;

import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Lets in whoever a test says, as {@code mockJwt()} does where there is no real server.
 */

public final class TestTokens implements WebFilter {

	private static final String PREFIX = "test-" + UUID.randomUUID() + ",";

	public static String of(String id, String... authorities) {
		return PREFIX + id + "," + String.join(",", authorities);
	}

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		String header = exchange.getRequest().getHeaders().getFirst(HttpHeaders.AUTHORIZATION);
		if (header == null || !header.startsWith("Bearer " + PREFIX)) {
			return chain.filter(exchange);
		}
		String[] parts = header.split(",", 3);
		return chain
			.filter(exchange.mutate()
				.request((request) -> request.headers((headers) -> headers.remove(HttpHeaders.AUTHORIZATION)))
				.build())
			.contextWrite(ReactiveSecurityContextHolder
				.withAuthentication(new TestingAuthenticationToken(parts[1], "", parts[2].split(","))));
	}

}
