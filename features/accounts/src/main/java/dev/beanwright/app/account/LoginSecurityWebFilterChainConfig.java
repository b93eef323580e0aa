package dev.beanwright.app.account;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.security.web.server.util.matcher.PathPatternParserServerWebExchangeMatcher;

/**
 * Guards the one route that takes an account's password.
 */
@Configuration(proxyBeanMethods = false)
class LoginSecurityWebFilterChainConfig {

	@Bean
	@Order(0)
	public SecurityWebFilterChain loginSecurityWebFilterChain(ServerHttpSecurity http, Passwords passwords) {
		return new BasicSecurity("tokens").apply(http, passwords::check)
			// Every request is tried against it, and pathMatchers() would loop over a
			// list.
			.securityMatcher(new PathPatternParserServerWebExchangeMatcher("/api/tokens"))
			.build();
	}

}
