package dev.beanwright.infra.common;

import java.io.IOException;
import java.time.Duration;

import io.netty.handler.proxy.ProxyConnectException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.HttpClientAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.reactive.ReactiveHttpClientAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.webclient.WebClientCustomizer;
import org.springframework.boot.webclient.autoconfigure.WebClientAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.http.ResponseEntity;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.client.reactive.ClientHttpConnector;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import reactor.netty.resources.LoopResources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class WebClientBuilderConfigTests {

	// Closing a context ends the global event loops.
	@AutoClose("dispose")
	private final LoopResources loops = LoopResources.create("server");

	@AutoClose("disposeNow")
	private final DisposableServer server = HttpServer.create()
		.runOn(this.loops)
		.host("127.0.0.1")
		.route((routes) -> routes.get("/moved", (request, response) -> response.sendRedirect("/echo"))
			.get("/echo", (request, response) -> response.sendString(Mono.just(request.requestHeaders().toString()))))
		.bindNow();

	private final ApplicationContextRunner boot = new ApplicationContextRunner()
		.withUserConfiguration(WebClientBuilderConfig.class)
		.withBean(ReactorResourceFactory.class, WebClientBuilderConfigTests::quickToClose)
		.withConfiguration(AutoConfigurations.of(SslAutoConfiguration.class, HttpClientAutoConfiguration.class,
				ReactiveHttpClientAutoConfiguration.class, WebClientAutoConfiguration.class));

	@Test
	void redirectIsFollowedOnlyIfBootsSettingSaysSo() {
		this.boot.run((context) -> assertThat(get(context, "/moved").getStatusCode().value()).isEqualTo(302));
		this.boot.withPropertyValues("spring.http.clients.redirects=follow")
			.run((context) -> assertThat(get(context, "/moved").getStatusCode().value()).isEqualTo(200));
	}

	@Test
	void customizersApply() {
		this.boot.withBean(WebClientCustomizer.class, () -> (builder) -> builder.defaultHeader("Team", "blue"))
			.run((context) -> assertThat(get(context, "/echo").getBody()).contains("Team: blue"));
	}

	@Test
	void applicationsOwnConnectorIsUsed() {
		this.boot
			.withBean(ClientHttpConnector.class, () -> (method, uri, request) -> Mono.error(new IOException("Own")))
			.run((context) -> assertThatThrownBy(() -> get(context, "/echo")).hasMessageContaining("Own"));
	}

	@Test
	void proxyOfTheJvmIsUsed() {
		// The server refuses to be a proxy, so only a direct call would succeed.
		this.boot
			.withSystemProperties("http.proxyHost=127.0.0.1", "http.proxyPort=" + this.server.port(),
					"http.nonProxyHosts=none")
			.run((context) -> assertThatThrownBy(() -> get(context, "/echo"))
				.hasCauseInstanceOf(ProxyConnectException.class));
	}

	private static ReactorResourceFactory quickToClose() {
		ReactorResourceFactory resources = new ReactorResourceFactory();
		resources.setShutdownQuietPeriod(Duration.ZERO);
		return resources;
	}

	private ResponseEntity<String> get(ApplicationContext context, String path) {
		WebClient client = context.getBean(WebClient.Builder.class).build();
		return client.get()
			.uri("http://127.0.0.1:" + this.server.port() + path)
			.retrieve()
			.toEntity(String.class)
			.block();
	}

	@Test
	void oneClientsFilterDoesNotReachTheNext() {
		new ApplicationContextRunner().withUserConfiguration(WebClientBuilderConfig.class).run((context) -> {
			context.getBean(WebClient.Builder.class).filter((request, next) -> next.exchange(request));
			context.getBean(WebClient.Builder.class).filters((filters) -> assertThat(filters).isEmpty());
		});
	}

}
