package dev.beanwright.app.security;

import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.AuthenticationCredentialsNotFoundException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Component;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Fills a controller's parameters of the type {@link Caller}.
 */
@Component
@Order(0) // Ahead of @AuthenticationPrincipal, which gives null for another principal.
class CallerArguments implements WebFluxConfigurer, HandlerMethodArgumentResolver {

	@Override
	public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
		resolvers.addCustomResolver(this);
	}

	@Override
	public boolean supportsParameter(MethodParameter parameter) {
		return parameter.getParameterType() == Caller.class;
	}

	@Override
	public Mono<Object> resolveArgument(MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
		return exchange.<Authentication>getPrincipal()
			.<Object>map(Caller::of)
			.switchIfEmpty(Mono.defer(() -> nobody(parameter)));
	}

	private static Mono<Object> nobody(MethodParameter parameter) {
		return (parameter.isOptional() || parameter.hasParameterAnnotation(AuthenticationPrincipal.class))
				? Mono.empty() : Mono.error(new AuthenticationCredentialsNotFoundException("The route needs a caller"));
	}

}
