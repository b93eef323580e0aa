package dev.beanwright.infra.common;

import java.time.Duration;

import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.boot.http.client.HttpClientSettings;
import org.springframework.boot.http.client.HttpRedirects;
import org.springframework.boot.http.client.reactive.ClientHttpConnectorBuilder;
import org.springframework.boot.http.client.reactive.ReactorClientHttpConnectorBuilder;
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
		WebClient.Builder builder = builderOn(connector);
		customizers.orderedStream().forEach((customizer) -> customizer.customize(builder));
		return builder;
	}

	// Boot's connector backs off from this one, which gives way to the application's own.
	@Bean
	@Fallback
	public ClientHttpConnector defaultClientHttpConnector(ObjectProvider<ClientHttpConnectorBuilder<?>> connectors,
			ObjectProvider<HttpClientSettings> settings) {
		return connectorOf(connectors.getIfAvailable(ClientHttpConnectorBuilder::detect),
				settings.getIfAvailable(HttpClientSettings::defaults).orElse(DEFAULTS));
	}

	/**
	 * Makes a builder with the defaults alone, for programs that call this class
	 * directly.
	 * @deprecated inject a {@code WebClient.Builder}, which also has Boot's settings
	 */
	@Deprecated
	public WebClient.Builder webClientBuilder(ObjectProvider<ObservationRegistry> observations) {
		return builderOn(connectorOf(ClientHttpConnectorBuilder.detect(), DEFAULTS))
			.observationRegistry(observations.getIfAvailable(() -> ObservationRegistry.NOOP));
	}

	private static WebClient.Builder builderOn(ClientHttpConnector connector) {
		return WebClient.builder()
			.clientConnector(connector)
			.codecs((codecs) -> codecs.defaultCodecs().maxInMemorySize(64 * 1024));
	}

	private static ClientHttpConnector connectorOf(ClientHttpConnectorBuilder<?> builder, HttpClientSettings settings) {
		return (builder instanceof ReactorClientHttpConnectorBuilder reactor)
				? reactor.withHttpClientCustomizer(InterimAnswers::skipIn).build(settings) : builder.build(settings);
	}

}
