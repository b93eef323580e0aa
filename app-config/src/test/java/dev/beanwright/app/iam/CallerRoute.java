package dev.beanwright.app.iam;

import org.springframework.context.annotation.Bean;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.AccessRules;

/**
 * A route that tells callers who they are, so that these tests need no feature. It is no
 * {@code @Configuration}, so no scan finds it.
 */
class CallerRoute implements AccessRules {

	static final String PATH = "/caller";

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers(PATH).authenticated();
	}

	@Bean
	public RouterFunction<ServerResponse> callerRouter() {
		return RouterFunctions.route().GET(PATH, this::caller).build();
	}

	private Mono<ServerResponse> caller(ServerRequest request) {
		return request.principal()
			.cast(Authentication.class)
			.flatMap((caller) -> ServerResponse.ok().bodyValue(caller.getPrincipal()));
	}

}
