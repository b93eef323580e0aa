package dev.beanwright.infra.common;

import java.time.Duration;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.http.client.HttpClientSettings;
import org.springframework.boot.http.client.HttpRedirects;
import org.springframework.boot.http.client.reactive.ClientHttpConnectorBuilder;
import org.springframework.boot.webclient.WebClientCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Scope;
import org.springframework.http.client.reactive.ClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;

/**
 * The base of every outgoing HTTP client: Boot's, with a connect time-out and a limit on
 * answers, and following no redirects. Boot's settings and customizers override these
 * defaults.
 */
@Configuration(proxyBeanMethods = false)
public class WebClientBuilderConfig {

	private static final HttpClientSettings DEFAULTS = HttpClientSettings.defaults()
		.withRedirects(HttpRedirects.DONT_FOLLOW)
		.withConnectTimeout(Duration.ofSeconds(3));

	// A builder is mutable. As a singleton, it would leak one client's filters to the
	// next.
	@Bean
	@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
	public WebClient.Builder webClientBuilder(ClientHttpConnector connector,
			ObjectProvider<WebClientCustomizer> customizers) {
		WebClient.Builder builder = WebClient.builder()
			.clientConnector(connector)
			.codecs((codecs) -> codecs.defaultCodecs().maxInMemorySize(64 * 1024));
		customizers.orderedStream().forEach((customizer) -> customizer.customize(builder));
		return builder;
	}

	// Boot's connector backs off from this one, which gives way to the application's own.
	@Bean
	@Fallback
	public ClientHttpConnector defaultClientHttpConnector(ObjectProvider<ClientHttpConnectorBuilder<?>> connectors,
			ObjectProvider<HttpClientSettings> settings) {
		return connectors.getIfAvailable(ClientHttpConnectorBuilder::detect)
			.build(settings.getIfAvailable(HttpClientSettings::defaults).orElse(DEFAULTS));
	}

}
