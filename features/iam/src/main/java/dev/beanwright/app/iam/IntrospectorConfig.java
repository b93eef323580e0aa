package dev.beanwright.app.iam;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.oauth2.server.resource.introspection.ReactiveOpaqueTokenIntrospector;
import org.springframework.security.oauth2.server.resource.introspection.SpringReactiveOpaqueTokenIntrospector;
import org.springframework.web.reactive.function.client.WebClient;

/**
 * Spring Security's introspector. Boot's backs off from it: that one has a client of its
 * own, which knows no proxy, SSL bundle or time-out.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnIntrospection
class IntrospectorConfig {

	@Bean
	public ReactiveOpaqueTokenIntrospector introspector(IntrospectionEndpoint endpoint,
			@Qualifier(AuthWebClientConfig.AUTH_WEB_CLIENT) WebClient authWebClient) {
		return new SpringReactiveOpaqueTokenIntrospector(endpoint.url(), authWebClient);
	}

}
