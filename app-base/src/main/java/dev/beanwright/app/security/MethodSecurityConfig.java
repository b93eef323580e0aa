package dev.beanwright.app.security;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.web.server.WebFilter;
import reactor.util.context.Context;

/**
 * Makes {@code @PreAuthorize} and its kin work on any method, whether it returns a plain
 * value or a {@code Mono}. The reactive kind of method security would refuse the first.
 */
@Configuration(proxyBeanMethods = false)
@EnableMethodSecurity(securedEnabled = true, jsr250Enabled = true)
@Import(UnguardedMethods.class)
class MethodSecurityConfig {

	// Under this key, Spring Security copies the context to its SecurityContextHolder on
	// whichever thread serves the request.
	@Bean
	public WebFilter methodSecurityWebFilter() {
		return (exchange, chain) -> ReactiveSecurityContextHolder.getContext()
			.map((security) -> Context.of(SecurityContext.class.getName(), security))
			.defaultIfEmpty(Context.empty())
			.flatMap((context) -> chain.filter(exchange).contextWrite(context));
	}

}
