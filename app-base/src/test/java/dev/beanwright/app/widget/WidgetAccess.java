package dev.beanwright.app.widget;

import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.stereotype.Component;

import dev.beanwright.app.security.AccessRules;

@Component
class WidgetAccess implements AccessRules {

	@Override
	public void declare(ServerHttpSecurity.AuthorizeExchangeSpec routes) {
		routes.pathMatchers("/api/widgets", "/api/widgets/*", "/probe/*").authenticated();
	}

}
