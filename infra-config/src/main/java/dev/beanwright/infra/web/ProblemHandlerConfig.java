package dev.beanwright.infra.web;

import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
class ProblemHandlerConfig {

	// Ahead of WebFlux's own handler, which answers with a status and no body.
	@Bean
	@Order(-1)
	public ErrorWebExceptionHandler problemHandler(JsonMapper json) {
		return new ProblemHandler(json);
	}

}
