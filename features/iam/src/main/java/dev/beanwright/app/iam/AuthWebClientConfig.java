package dev.beanwright.app.iam;

import java.util.List;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.reactive.function.client.ClientRequest;
import org.springframework.web.reactive.function.client.ExchangeFilterFunction;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.infra.common.WebClientBuilderConfig;

/**
 * The client for the identity server. The class exists for one bean, and holds the
 * support that only this bean uses.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnIntrospection
@Import(WebClientBuilderConfig.class)
class AuthWebClientConfig {

	static final String AUTH_WEB_CLIENT = "authWebClient";

	private static final List<String> TRACING_HEADERS = List.of("traceparent", "tracestate", "baggage");

	@Bean(AUTH_WEB_CLIENT)
	public WebClient authWebClient(WebClient.Builder builder, ExchangeFilterFunction headerRemovingFilter,
			IntrospectionEndpoint endpoint) {
		return builder.defaultHeaders(endpoint::addCredentials).filter(headerRemovingFilter).build();
	}

	// Tracing copies these from the incoming request, whose sender is not yet known. They
	// must not reach the identity server under this application's credentials.
	@Bean
	public ExchangeFilterFunction headerRemovingFilter() {
		return (request, next) -> next.exchange(
				ClientRequest.from(request).headers((headers) -> TRACING_HEADERS.forEach(headers::remove)).build());
	}

}
