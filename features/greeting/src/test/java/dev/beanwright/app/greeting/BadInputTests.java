package dev.beanwright.app.greeting;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class BadInputTests {

	private static final String GREETINGS = "/api/greetings";

	private static final Map<Database, Api> USERS = new EnumMap<>(Database.class);

	private final Api user;

	BadInputTests(Database database) {
		this.user = USERS.computeIfAbsent(database, (key) -> RunningApp.shared(key).newUser());
	}

	@AfterEach
	void nothingWasStored() {
		assertThat(new GreetingApi(this.user).all()).isEmpty();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			{"name":                          | not well-formed JSON
			name=x                            | not well-formed JSON
			{"name":"a","name":"b"}           | repeats a field
			{"name":"a"} {}                   | one JSON object
			["a"]                             | one JSON object
			null                              | JSON object
			{}                                | 'name' is required
			{"name":null}                     | 'name' is required
			{"name":7}                        | 'name' must be a string
			{"name":true}                     | 'name' must be a string
			{"name":["a"]}                    | 'name' must be a string
			{"name":"a","chanel":"stdout"}    | 'chanel' is unknown
			{"name":" \\u00a0\\t"}            | blank
			{"name":"a\\u0000b"}              | control characters
			{"name":"a\\nb"}                  | control characters
			{"name":"a\\u2028b"}              | line breaks
			{"name":"a\\ud800"}               | surrogate
			{"name":"a","channel":"pigeon"}   | 'channel' is unknown
			{"name":"a","channel":""}         | 'channel' is unknown
			""")
	void badBodyIsNamed(String body, String cause) {
		this.user.send("POST", GREETINGS, body).expectProblem(400, cause);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			/not-an-id                          | 'id' is not a valid UUID
			/%20                                | 'id' must not be blank
			?cursor=nonsense                    | 'cursor'
			?cursor=seq-99999999999999999999    | 'cursor'
			?limit=0                            | 'limit' must be from 1 to 500
			?limit=501                          | 'limit' must be from 1 to 500
			?limit=many                         | 'limit'
			?status=LOST                        | 'status' must be one of [PENDING, DELIVERED, FAILED]
			?status=FAILED&status=PENDING       | 'status' must be one of
			?channel=pigeon                     | 'channel' is unknown
			?channel=a%00b                      | 'channel' is unknown
			/export?format=pdf                  | 'format' must be one of
			""")
	void badAddressIsNamed(String suffix, String cause) {
		this.user.get(GREETINGS + suffix).expectProblem(400, cause);
	}

	@ParameterizedTest
	@ValueSource(strings = { "/%zz", "/a|b", "?cursor=%%%" })
	void addressThatIsNoUriIsNamed(String suffix) throws IOException {
		try (Socket socket = new Socket("127.0.0.1", this.user.base().getPort())) {
			socket.getOutputStream()
				.write(("GET " + GREETINGS + suffix + " HTTP/1.0\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
			assertThat(socket.getInputStream()).asString(StandardCharsets.UTF_8)
				.contains(" 400 ", "application/problem+json", "percent-encoded");
		}
	}

	@Test
	void overlongNameOrKeyIsNamed() {
		new GreetingApi(this.user).post("x".repeat(201)).expectProblem(400, "longer than 200");
		new GreetingApi(this.user.with("Idempotency-Key", "k".repeat(256))).post("a")
			.expectProblem(400, "Idempotency-Key");
	}

	@Test
	void unreadableBodyIsNamed() {
		this.user.with("Content-Type", "application/json").post(GREETINGS).expectProblem(400, "JSON object");
		this.user.send("POST", GREETINGS, "[".repeat(5000)).expectProblem(400, "JSON");
		this.user.send("POST", GREETINGS, BodyPublishers.ofString("{\"name\":\"Zoë\"}", StandardCharsets.ISO_8859_1))
			.expectProblem(400, "UTF-8");
	}

	@Test
	void wrongMediaTypeIsNamed() {
		for (String type : List.of("text/plain", "application/x-www-form-urlencoded", "nonsense",
				"application/json;charset=unknown")) {
			new GreetingApi(this.user.with("Content-Type", type)).post("a").expectProblem(415, "Content-Type");
		}
		this.user.post(GREETINGS).expectProblem(415, "Content-Type");
		new GreetingApi(this.user.with("Accept", "text/html")).post("a").expectProblem(406, "application/json");
	}

	@Test
	void oversizedBodyIsRefusedWithOrWithoutALength() {
		String body = "{\"name\":\"a\"" + " ".repeat(64 * 1024) + "}";
		this.user.send("POST", GREETINGS, body).expectProblem(413, "too large");
		this.user.send("POST", GREETINGS, BodyPublishers.fromPublisher(BodyPublishers.ofString(body)))
			.expectProblem(413, "too large");
	}

	@Test
	void malformedAcceptIsNamed() {
		for (String path : List.of("/", GREETINGS)) {
			assertThat(this.user.with("Accept", "v=3.0").get(path).expect(406).header("Content-Type"))
				.isEqualTo("application/problem+json");
		}
	}

}
