package dev.beanwright.app.web;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.filter.reactive.UrlHandlerFilter;

/**
 * Takes {@code /api/things/} for {@code /api/things}. No access rule would match it, so
 * its sender would be told that a right is missing.
 */
@Configuration(proxyBeanMethods = false)
class TrailingSlashFilterConfig {

	@Bean
	@Order(Ordered.HIGHEST_PRECEDENCE)
	public UrlHandlerFilter trailingSlashFilter() {
		return UrlHandlerFilter.trailingSlashHandler("/api/**", "/actuator/**").mutateRequest().build();
	}

}
