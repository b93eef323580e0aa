package dev.beanwright.app.web;

import java.net.URI;

import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Sends {@code /prefix} on to {@code /prefix/}. The pages use relative addresses, which
 * keep the prefix only after its slash.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class BarePrefixFilter implements WebFilter {

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		RequestPath path = exchange.getRequest().getPath();
		String prefix = path.contextPath().value();
		// To a browser, an address that starts with two slashes names another host.
		if (prefix.isEmpty() || prefix.startsWith("//") || !path.pathWithinApplication().value().isEmpty()) {
			return chain.filter(exchange);
		}
		exchange.getResponse().setStatusCode(HttpStatus.FOUND);
		exchange.getResponse().getHeaders().setLocation(URI.create(prefix + "/"));
		return exchange.getResponse().setComplete();
	}

}
