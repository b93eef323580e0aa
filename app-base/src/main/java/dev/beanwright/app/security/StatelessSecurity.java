package dev.beanwright.app.security;

import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * What every security chain of this application has in common.
 */
public final class StatelessSecurity {

	private static final String CONTENT_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; "
			+ "frame-ancestors 'none'; object-src 'none'";

	// Swagger UI sets inline styles and draws its icons from data: addresses.
	private static final String SWAGGER_CONTENT_POLICY = CONTENT_POLICY
			+ "; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

	private StatelessSecurity() {
	}

	public static ServerHttpSecurity apply(ServerHttpSecurity http) {
		// With no cookies, another site has no credentials to ride on, so CSRF tokens add
		// nothing.
		return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
			.logout(ServerHttpSecurity.LogoutSpec::disable)
			.requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
			.securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
			.headers((headers) -> headers.writer(StatelessSecurity::writeContentPolicy));
	}

	// Not contentSecurityPolicy(), which has one policy for all paths.
	private static Mono<Void> writeContentPolicy(ServerWebExchange exchange) {
		boolean swagger = exchange.getRequest().getPath().pathWithinApplication().value().startsWith("/swagger-ui/");
		exchange.getResponse()
			.getHeaders()
			.set("Content-Security-Policy", swagger ? SWAGGER_CONTENT_POLICY : CONTENT_POLICY);
		return Mono.empty();
	}

}
