package dev.beanwright.app.iam;

import java.util.ArrayList;
import java.util.List;

import org.springframework.context.annotation.Bean;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.AccessRules;
import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

/**
 * A route that tells callers who they are, so that these tests need no feature. It is no
 * {@code @Configuration}, so no scan finds it.
 */
class CallerRoute implements AccessRules {

	static final String PATH = "/caller";

	/**
	 * Starts the application with this route.
	 */
	static RunningApp start(String... settings) {
		List<String> all = new ArrayList<>(Database.DEFAULT.create());
		all.add("--spring.main.sources=" + CallerRoute.class.getName());
		return RunningApp.start(all, settings);
	}

	static Answer ask(RunningApp app, String token) {
		return app.anonymous().withToken(token).get(PATH);
	}

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers(PATH).authenticated();
		routes.pathMatchers(PATH + "/scope").hasAuthority("SCOPE_other");
		routes.pathMatchers(PATH + "/role").hasRole("WAREHOUSE");
	}

	@Bean
	public RouterFunction<ServerResponse> callerRouter() {
		return RouterFunctions.route().GET(PATH + "/**", this::caller).build();
	}

	private Mono<ServerResponse> caller(ServerRequest request) {
		return request.principal()
			.cast(Authentication.class)
			.flatMap((caller) -> ServerResponse.ok().bodyValue(caller.getPrincipal()));
	}

}
