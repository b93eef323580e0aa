package dev.beanwright.app.channel.webhook;

import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

class TlsReceiverIT {

	@Test
	void greetingArrivesOverTlsOnlyIfTheCertificateIsTrusted() throws Exception {
		Path keys = Scratch.folder().resolve("keys.p12");
		Process keytool = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
				"-genkeypair", "-keyalg", "EC", "-dname", "CN=receiver", "-ext", "san=ip:127.0.0.1", "-keystore",
				keys.toString(), "-storepass", Api.PASSWORD)
			.start();
		assertThat(keytool.waitFor()).isZero();
		List<String> bodies = new CopyOnWriteArrayList<>();
		HttpsServer receiver = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
		JksSslStoreDetails store = JksSslStoreDetails.forLocation("file:" + keys).withPassword(Api.PASSWORD);
		receiver.setHttpsConfigurator(
				new HttpsConfigurator(SslBundle.of(new JksSslStoreBundle(store, null)).createSslContext()));
		receiver.createContext("/", (exchange) -> {
			bodies.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
			exchange.sendResponseHeaders(204, -1);
		});
		receiver.start();
		String hook = "--hello.webhooks.tls.url=https://127.0.0.1:" + receiver.getAddress().getPort();
		try (RunningApp trusting = RunningApp.start(Database.DEFAULT.create(), hook,
				"--spring.http.clients.ssl.bundle=own", "--spring.ssl.bundle.jks.own.truststore.location=file:" + keys,
				"--spring.ssl.bundle.jks.own.truststore.password=" + Api.PASSWORD)) {
			GreetingApi greetings = new GreetingApi(trusting.newUser());
			greetings.awaitStatus(greetings.send("Trusted", "tls"), "DELIVERED");
			assertThat(Jar.run("say", "Untrusted", hook, "--hello.channel=tls").exitCode()).isOne();
			assertThat(bodies).singleElement(InstanceOfAssertFactories.STRING).contains("Trusted");
		}
		finally {
			receiver.stop(0);
		}
	}

}
