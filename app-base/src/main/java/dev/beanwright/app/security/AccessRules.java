package dev.beanwright.app.security;

import org.springframework.security.config.web.server.ServerHttpSecurity.AuthorizeExchangeSpec;

/**
 * Opens the routes of one feature. A route that no such bean opens is denied.
 */
@FunctionalInterface
public interface AccessRules {

	void declare(AuthorizeExchangeSpec routes);

}
