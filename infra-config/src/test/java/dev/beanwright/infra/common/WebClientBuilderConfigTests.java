package dev.beanwright.infra.common;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLHandshakeException;

import io.netty.handler.proxy.ProxyConnectException;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.HttpClientAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.reactive.ReactiveHttpClientAutoConfiguration;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;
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

	private static final String PASSWORD = "for-tests";

	// Closing a context ends the global event loops.
	@AutoClose("dispose")
	private final LoopResources loops = LoopResources.create("server");

	private final HttpServer routes = HttpServer.create()
		.runOn(this.loops)
		.host("127.0.0.1")
		.route((routes) -> routes.get("/moved", (request, response) -> response.sendRedirect("/echo"))
			.get("/echo", (request, response) -> response.sendString(Mono.just(request.requestHeaders().toString()))));

	@AutoClose("disposeNow")
	private final DisposableServer server = this.routes.bindNow();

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

	@Test
	void sslBundleDecidesWhomToTrust(@TempDir Path folder) throws Exception {
		Path keys = selfSigned(folder.resolve("keys.p12"));
		SslContext tls = SslContextBuilder.forServer(keyManagers(keys)).build();
		DisposableServer secure = this.routes.secure((spec) -> spec.sslContext(tls)).bindNow();
		String url = "https://127.0.0.1:" + secure.port() + "/echo";
		try {
			this.boot.run((context) -> assertThatThrownBy(() -> call(context, url))
				.hasCauseInstanceOf(SSLHandshakeException.class));
			this.boot
				.withPropertyValues("spring.http.clients.ssl.bundle=partner",
						"spring.ssl.bundle.jks.partner.truststore.location=" + keys.toUri(),
						"spring.ssl.bundle.jks.partner.truststore.password=" + PASSWORD)
				.run((context) -> assertThat(call(context, url).getStatusCode().value()).isEqualTo(200));
		}
		finally {
			secure.disposeNow();
		}
	}

	@Test
	void oneClientsFilterDoesNotReachTheNext() {
		new ApplicationContextRunner().withUserConfiguration(WebClientBuilderConfig.class).run((context) -> {
			context.getBean(WebClient.Builder.class).filter((request, next) -> next.exchange(request));
			context.getBean(WebClient.Builder.class).filters((filters) -> assertThat(filters).isEmpty());
		});
	}

	private static Path selfSigned(Path file) throws IOException, InterruptedException {
		Process keytool = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
				"-genkeypair", "-keyalg", "EC", "-dname", "CN=server", "-ext", "san=ip:127.0.0.1", "-storepass",
				PASSWORD, "-keystore", file.toString())
			.start();
		assertThat(keytool.waitFor()).isZero();
		return file;
	}

	private static KeyManagerFactory keyManagers(Path keys) {
		JksSslStoreDetails store = JksSslStoreDetails.forLocation(keys.toUri().toString()).withPassword(PASSWORD);
		return SslBundle.of(new JksSslStoreBundle(store, null)).getManagers().getKeyManagerFactory();
	}

	private static ReactorResourceFactory quickToClose() {
		ReactorResourceFactory resources = new ReactorResourceFactory();
		resources.setShutdownQuietPeriod(Duration.ZERO);
		return resources;
	}

	private ResponseEntity<String> get(ApplicationContext context, String path) {
		return call(context, "http://127.0.0.1:" + this.server.port() + path);
	}

	private static ResponseEntity<String> call(ApplicationContext context, String url) {
		WebClient client = context.getBean(WebClient.Builder.class).build();
		return client.get().uri(url).retrieve().toEntity(String.class).block();
	}

}
