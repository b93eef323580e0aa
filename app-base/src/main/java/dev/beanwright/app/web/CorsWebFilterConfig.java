package dev.beanwright.app.web;

import java.time.Duration;
import java.util.List;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsWebFilter;
import org.springframework.web.cors.reactive.UrlBasedCorsConfigurationSource;

/**
 * Lets pages on the configured origins call the API. It comes before security, because a
 * preflight carries no token, and because such a page must be able to read a 401.
 */
@Configuration(proxyBeanMethods = false)
class CorsWebFilterConfig {

	@Bean
	@Order(Ordered.HIGHEST_PRECEDENCE)
	public CorsWebFilter corsWebFilter(CorsProperties settings) {
		CorsConfiguration cors = new CorsConfiguration();
		cors.setAllowedOrigins(settings.origins());
		cors.addAllowedMethod(CorsConfiguration.ALL);
		cors.addAllowedHeader(CorsConfiguration.ALL);
		cors.setExposedHeaders(List.of(HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER, HttpHeaders.WWW_AUTHENTICATE,
				HttpHeaders.CONTENT_DISPOSITION));
		cors.setMaxAge(Duration.ofMinutes(10));
		UrlBasedCorsConfigurationSource api = new UrlBasedCorsConfigurationSource();
		api.registerCorsConfiguration("/api/**", cors);
		// Other origins get no permission, but no 403 either: behind a proxy, this
		// application's own pages can look like one of them.
		return new CorsWebFilter(
				(exchange) -> (cors.checkOrigin(exchange.getRequest().getHeaders().getOrigin()) != null)
						? api.getCorsConfiguration(exchange) : null);
	}

}
