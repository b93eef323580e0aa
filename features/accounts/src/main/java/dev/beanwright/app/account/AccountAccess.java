package dev.beanwright.app.account;

import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.stereotype.Component;

import dev.beanwright.app.security.AccessRules;
import dev.beanwright.app.security.Role;

@Component
class AccountAccess implements AccessRules {

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers("/api/tokens/*", "/api/accounts/*/password").authenticated();
		routes.pathMatchers("/api/accounts/**").hasRole(Role.ADMIN.name());
	}

}
