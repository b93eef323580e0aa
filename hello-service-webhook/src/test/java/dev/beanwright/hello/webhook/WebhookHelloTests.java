package dev.beanwright.hello.webhook;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.hello.DeliveryException;
import dev.beanwright.hello.Hello;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class WebhookHelloTests {

	private static final String SECRET = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);

	private final Clock clock = Clock.fixed(Instant.now().truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC);

	private final List<Request> requests = new CopyOnWriteArrayList<>();

	private HttpServer server;

	@BeforeEach
	void startServer() throws IOException {
		this.server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
		this.server.start();
	}

	@AfterEach
	void stopServer() {
		this.server.stop(0);
	}

	@Test
	void referenceImplementationAcceptsTheSignature() throws Exception {
		answer(204, null);
		hello(Duration.ofMinutes(1)).sayHello("\"世界\"", "id-1");
		Request request = this.requests.get(0);
		assertThat(request.body()).isEqualTo("{\"type\":\"greeting.sent\",\"data\":{\"name\":\"\\\"世界\\\"\"}}");
		assertThat(request.headers().getFirst("webhook-id")).isEqualTo("id-1");
		HttpHeaders headers = HttpHeaders.of(request.headers(), (name, value) -> true);
		Webhook verifier = new Webhook(SECRET);
		verifier.verify(request.body(), headers);
		assertThatExceptionOfType(WebhookVerificationException.class)
			.isThrownBy(() -> verifier.verify(request.body() + " ", headers));
	}

	@ParameterizedTest
	@CsvSource({ "307, true", "400, true", "404, true", "410, true", "408, false", "429, false", "500, false",
			"599, false" })
	void statusDecidesWhetherToTryAgain(int status, boolean permanent) {
		answer(status, null);
		DeliveryException failure = failure(Duration.ofMinutes(1));
		assertThat(failure).hasMessage("The endpoint answered " + status + ".");
		assertThat(failure.isPermanent()).isEqualTo(permanent);
	}

	@ParameterizedTest
	@CsvSource({ "120, 120", "-5, 0", "soon, 0", "'Sun, 06 Nov 1994 08:49:37 GMT', 0" })
	void retryAfterIsPassedOnIfItMakesSense(String header, long seconds) {
		answer(503, header);
		assertThat(failure(Duration.ofMinutes(1)).getRetryAfter()).hasSeconds(seconds);
	}

	@Test
	void retryAfterMayBeADate() {
		answer(429, DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(this.clock).plusSeconds(90)));
		assertThat(failure(Duration.ofMinutes(1)).getRetryAfter()).hasSeconds(90);
	}

	@Test
	void silentEndpointTimesOut() {
		HttpHandler neverAnswers = (exchange) -> exchange.getRequestBody().readAllBytes();
		this.server.createContext("/", neverAnswers);
		DeliveryException failure = failure(Duration.ofMillis(200));
		assertThat(failure).hasMessage("The endpoint did not answer within 200 ms.");
		assertThat(failure.isPermanent()).isFalse();
	}

	@Test
	void brokenConnectionIsReportedWithoutTheAddress() {
		this.server.createContext("/", HttpExchange::close);
		DeliveryException failure = failure(Duration.ofMinutes(1));
		assertThat(failure.getMessage()).startsWith("The connection to the endpoint failed")
			.doesNotContain("127.0.0.1", "hidden");
		assertThat(failure.isPermanent()).isFalse();
	}

	private void answer(int status, String retryAfter) {
		this.server.createContext("/", (exchange) -> {
			String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
			this.requests.add(new Request(exchange.getRequestHeaders(), body));
			if (retryAfter != null) {
				exchange.getResponseHeaders().set("Retry-After", retryAfter);
			}
			exchange.sendResponseHeaders(status, -1);
			exchange.close();
		});
	}

	private DeliveryException failure(Duration timeout) {
		return assertThatExceptionOfType(DeliveryException.class).isThrownBy(() -> hello(timeout).sayHello("World"))
			.actual();
	}

	private Hello hello(Duration timeout) {
		URI url = URI.create("http://127.0.0.1:" + this.server.getAddress().getPort() + "/hook?token=hidden");
		return new WebhookHello(WebClient.create(), url, new WebhookSigner(SECRET), timeout, this.clock);
	}

	private record Request(Headers headers, String body) {
	}

}
