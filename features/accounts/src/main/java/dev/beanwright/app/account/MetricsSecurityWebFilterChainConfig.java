package dev.beanwright.app.account;

import org.springframework.boot.security.autoconfigure.actuate.web.reactive.EndpointRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher.MatchResult;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Lets a scraper in with a password from the settings. That does not expire and needs no
 * database, so the metrics are there when the database is not. A request with a bearer
 * token is left to the API's chain.
 */
@Configuration(proxyBeanMethods = false)
class MetricsSecurityWebFilterChainConfig {

	// No account has a colon in its name, so this shares its failures with none.
	private static final String THROTTLED_AS = ":metrics";

	@Bean
	@Order(1)
	public SecurityWebFilterChain metricsSecurityWebFilterChain(ServerHttpSecurity http, MetricsProperties settings,
			LoginThrottle throttle) {
		ServerWebExchangeMatcher endpoint = EndpointRequest.to("prometheus");
		return new BasicSecurity("metrics").apply(http, (username, password, client) -> {
			LoginThrottle.Source source = LoginThrottle.Source.of(THROTTLED_AS, client);
			throttle.check(source);
			if (settings.accepts(username, password)) {
				return Mono.just(username);
			}
			throttle.failed(source);
			return Mono.empty();
		})
			.securityMatcher(
					(exchange) -> sendsPassword(exchange) ? endpoint.matches(exchange) : MatchResult.notMatch())
			.build();
	}

	private static boolean sendsPassword(ServerWebExchange exchange) {
		return StringUtils.startsWithIgnoreCase(exchange.getRequest().getHeaders().getFirst(HttpHeaders.AUTHORIZATION),
				"Basic ");
	}

}
