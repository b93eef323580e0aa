package dev.beanwright.app.web;

import java.util.regex.Pattern;

import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.RequestPath;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Takes {@code /api/things/} for {@code /api/things}, whose access rule would not match
 * it. Spring's {@code UrlHandlerFilter} does not find these paths below a prefix.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class TrailingSlashFilter implements WebFilter {

	private static final Pattern WITH_A_SLASH = Pattern.compile("/(api|actuator)(/.*[^/])?/");

	@Override
	public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
		RequestPath path = exchange.getRequest().getPath();
		if (!WITH_A_SLASH.matcher(path.pathWithinApplication().value()).matches()) {
			return chain.filter(exchange);
		}
		return chain.filter(exchange.mutate()
			.request((request) -> request.path(StringUtils.trimTrailingCharacter(path.value(), '/')))
			.build());
	}

}
