package dev.beanwright.app.security;

import org.springframework.http.HttpMethod;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.stereotype.Component;

@Component
class OperationsAccess implements AccessRules {

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers(HttpMethod.GET, "/swagger-ui.html", "/swagger-ui/**", "/v3/api-docs/**").permitAll();
		routes.pathMatchers("/actuator/health/**").permitAll();
		routes.pathMatchers("/actuator/**").hasRole(Role.ADMIN.name());
	}

}
