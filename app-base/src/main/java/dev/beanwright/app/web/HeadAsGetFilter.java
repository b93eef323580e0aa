package dev.beanwright.app.web;

import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Makes {@code HEAD} work wherever {@code GET} does. Controllers see to that themselves,
 * but access rules and router functions do not. The server still leaves out the body.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class HeadAsGetFilter implements WebFilter {

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		return chain.filter(HttpMethod.HEAD.equals(exchange.getRequest().getMethod())
				? exchange.mutate().request((request) -> request.method(HttpMethod.GET)).build() : exchange);
	}

}
