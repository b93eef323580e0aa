package dev.beanwright.app.greeting;

import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.stereotype.Component;

import dev.beanwright.app.security.AccessRules;

// Rules are tried one by one, so those of the busiest routes come first.
@Component
@Order(0)
class GreetingAccess implements AccessRules {

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers("/api/greetings/**", "/api/channels").authenticated();
		routes.pathMatchers(HttpMethod.GET, "/", "/greeting/*").permitAll();
	}

}
