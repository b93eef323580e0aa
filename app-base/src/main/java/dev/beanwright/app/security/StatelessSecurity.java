package dev.beanwright.app.security;

import org.springframework.security.config.web.server.SecurityWebFiltersOrder;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.context.NoOpServerSecurityContextRepository;
import org.springframework.security.web.server.header.HttpHeaderWriterWebFilter;

/**
 * What every security chain of this application has in common.
 */
public final class StatelessSecurity {

	private StatelessSecurity() {
	}

	public static ServerHttpSecurity apply(ServerHttpSecurity http) {
		// With no cookies, another site has no credentials to ride on, so CSRF tokens add
		// nothing.
		return http.csrf(ServerHttpSecurity.CsrfSpec::disable)
			.logout(ServerHttpSecurity.LogoutSpec::disable)
			.requestCache(ServerHttpSecurity.RequestCacheSpec::disable)
			.securityContextRepository(NoOpServerSecurityContextRepository.getInstance())
			// The same headers come from one writer instead.
			.headers(ServerHttpSecurity.HeaderSpec::disable)
			.addFilterAt(new HttpHeaderWriterWebFilter(new SecurityHeaders()),
					SecurityWebFiltersOrder.HTTP_HEADERS_WRITER);
	}

}
