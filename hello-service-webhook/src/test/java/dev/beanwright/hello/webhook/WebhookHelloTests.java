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
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Map;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.hello.DeliveryException;
import dev.beanwright.hello.Hello;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

class WebhookHelloTests {

	private static final String SECRET = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);

	private static final String OLD_SECRET = "MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw";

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
		hello(Duration.ofMinutes(1)).sayHello("\"世界\"", "id-1", Instant.parse("2026-01-02T03:04:05.678Z"));
		Request request = this.requests.get(0);
		assertThat(request.body()).isEqualTo("""
				{"type":"greeting.sent","timestamp":"2026-01-02T03:04:05.678Z","data":{"name":"\\"世界\\""}}""");
		assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer t0k/en");
		assertThat(request.headers().getFirst("webhook-id")).isEqualTo("id-1");
		HttpHeaders headers = HttpHeaders.of(request.headers(), (name, value) -> true);
		new Webhook(OLD_SECRET).verify(request.body(), headers);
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
		assertThat(failure.isThrottled()).isEqualTo(status == 429);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			application/json | {"error": "no such user"}                          | {"error": "no such user"}
			text/plain       | 'one\r\n\0\033two\u202E'                            | one two
			text/html        | <style>b{}</style><h1>Bad &amp; late</h1><p        | Bad & late
			text/plain       | Cannot POST /hook/T0123456789?token=hidden         | Cannot POST ***?***
			text/plain       | got Bearer+t0k%2Fen, Bearer%20t0k%2fen             | got ***, ***
			text/plain       | 127.0.0.1 has no t0123456789                       | *** has no ***
			application/json | {"got": "Bearer t0k/en", "or": "t0k\\/en"}         | {"got": "***", "or": "***"}
			""")
	void reasonQuotesTheAnswerAsOneLineWithoutSecrets(String type, String body, String excerpt) {
		refuseWith(type, body, true);
		assertThat(failure(Duration.ofMinutes(1)))
			.hasMessage("The endpoint answered 400. It said: \"" + excerpt + "\"");
	}

	@Test
	void endlessAnswerIsCutBetweenCharacters() {
		refuseWith("text/plain", "a" + "😀".repeat(5000), false);
		assertThat(failure(Duration.ofMinutes(1))).hasMessageEndingWith("\"a" + "😀".repeat(99) + "...\"");
	}

	@Test
	void answerThatStallsIsStillJudgedByItsStatus() {
		refuseWith("text/plain", "Bearer t0", false);
		assertThat(failure(Duration.ofSeconds(10))).hasMessage("The endpoint answered 400.");
	}

	@ParameterizedTest
	@CsvSource({ "Webhook-Id, hunter2", "Two words, hunter2", "Key, 'hunter2\nOther: 1'", "Key, hunter2é", "Key, ''" })
	void wrongHeaderIsRefusedWithoutItsValue(String name, String value) {
		assertThatIllegalArgumentException().isThrownBy(() -> new WebhookHeaders(Map.of(name, value)))
			.withMessageNotContaining("hunter2");
	}

	@ParameterizedTest
	@CsvSource({ "120, 120", "-5, 0", "soon, 0", "'Sun, 06 Nov 1994 08:49:37 GMT', 0",
			"99999999999999999999999, 2147483647" })
	void retryAfterIsPassedOnIfItMakesSense(String header, long seconds) {
		answer(503, header);
		assertThat(failure(Duration.ofMinutes(1)).getRetryAfter()).hasSeconds(seconds);
	}

	@ParameterizedTest
	@ValueSource(strings = { "Sat, 03 Jan 2099 08:49:37 GMT", "Saturday, 03-Jan-99 08:49:37 GMT",
			"Sat Jan  3 08:49:37 2099" })
	void retryAfterMayBeADateInAnyOfItsThreeForms(String date) {
		answer(429, date);
		assertThat(this.clock.instant().plus(failure(Duration.ofMinutes(1)).getRetryAfter()))
			.isEqualTo("2099-01-03T08:49:37Z");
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

	private void refuseWith(String type, String body, boolean ends) {
		this.server.createContext("/", (exchange) -> {
			exchange.getResponseHeaders().set("Content-Type", type);
			exchange.sendResponseHeaders(400, 0);
			exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
			exchange.getResponseBody().flush();
			if (ends) {
				exchange.close();
			}
		});
	}

	private DeliveryException failure(Duration timeout) {
		return assertThatExceptionOfType(DeliveryException.class).isThrownBy(() -> hello(timeout).sayHello("World"))
			.actual();
	}

	private Hello hello(Duration timeout) {
		URI url = URI
			.create("http://127.0.0.1:" + this.server.getAddress().getPort() + "/hook/T0123456789?token=hidden");
		WebhookSigner signer = new WebhookSigner(SECRET).and(new WebhookSigner(OLD_SECRET));
		WebhookHeaders headers = new WebhookHeaders(Map.of("Authorization", "Bearer t0k/en\n"));
		return new WebhookHello(WebClient.create(), url, signer, headers, timeout, this.clock);
	}

	private record Request(Headers headers, String body) {
	}

}
