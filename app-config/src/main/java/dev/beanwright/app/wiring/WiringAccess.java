package dev.beanwright.app.wiring;

import org.springframework.http.HttpMethod;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.stereotype.Component;

import dev.beanwright.app.security.AccessRules;

/**
 * The page is open. Its data comes from the actuator, which is for admins.
 */
@Component
class WiringAccess implements AccessRules {

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers(HttpMethod.GET, "/wiring", "/wiring/*").permitAll();
	}

}
