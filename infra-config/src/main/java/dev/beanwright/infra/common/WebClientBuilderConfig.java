package dev.beanwright.infra.common;

import io.micrometer.observation.ObservationRegistry;
import io.netty.channel.ChannelOption;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.http.client.reactive.ReactorClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.netty.http.client.HttpClient;

/**
 * The base of every outgoing HTTP client: observed, with a connect time-out and a limit
 * on answers, and following no redirects.
 */
@Configuration(proxyBeanMethods = false)
public class WebClientBuilderConfig {

	// A builder is mutable. As a singleton, it would leak one client's filters to the
	// next.
	@Bean
	@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
	public WebClient.Builder webClientBuilder(ObjectProvider<ObservationRegistry> observations) {
		HttpClient httpClient = HttpClient.create()
			.followRedirect(false)
			.option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 3_000);
		return WebClient.builder()
			.clientConnector(new ReactorClientHttpConnector(httpClient))
			.codecs((codecs) -> codecs.defaultCodecs().maxInMemorySize(64 * 1024))
			.observationRegistry(observations.getIfAvailable(() -> ObservationRegistry.NOOP));
	}

}
