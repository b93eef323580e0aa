package dev.beanwright.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Single calls to a service, to prepare a measurement or to check it.
 *
 * @param base the service's address
 */
record Api(URI base) {

	static final String PASSWORD = UUID.randomUUID().toString();

	static final String USER = "user";

	static final String GREETINGS = "/api/greetings";

	private static final int MAX_REFUSALS = 10;

	private static final HttpClient CLIENT = HttpClient.newBuilder()
		.version(HttpClient.Version.HTTP_1_1)
		.proxy(HttpClient.Builder.NO_PROXY)
		.build();

	/**
	 * Creates an ordinary account, and returns its Authorization header.
	 */
	String newUser(String name) throws IOException, InterruptedException {
		post("/api/accounts", signIn("admin"),
				"{\"username\":\"%s\",\"password\":\"%s\",\"role\":\"USER\"}".formatted(name, PASSWORD));
		return signIn(name);
	}

	String signIn(String name) throws IOException, InterruptedException {
		return "Bearer " + post("/api/tokens", basic(name, PASSWORD), "").required("token").asString();
	}

	/**
	 * Signs in as soon as the queue of passwords has room.
	 */
	void awaitSignIn(String name) throws IOException, InterruptedException {
		HttpRequest request = request("/api/tokens", basic(name, PASSWORD)).POST(HttpRequest.BodyPublishers.noBody())
			.build();
		for (int refusals = 0; refusals < MAX_REFUSALS
				&& CLIENT.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 503; refusals++) {
			TimeUnit.SECONDS.sleep(1);
		}
		signIn(name);
	}

	/**
	 * Posts a greeting to the default channel, and returns its id.
	 */
	String greet(String authorization) throws IOException, InterruptedException {
		return post(GREETINGS, authorization, Wrk.GREETING).required("id").asString();
	}

	JsonNode get(String path, String authorization) throws IOException, InterruptedException {
		return JsonMapper.shared().readTree(send(request(path, authorization), HttpResponse.BodyHandlers.ofString()));
	}

	long countLines(String path, String authorization) throws IOException, InterruptedException {
		try (Stream<String> lines = send(request(path, authorization), HttpResponse.BodyHandlers.ofLines())) {
			return lines.count();
		}
	}

	private JsonNode post(String path, String authorization, String json) throws IOException, InterruptedException {
		HttpRequest.Builder request = request(path, authorization).header("Content-Type", "application/json")
			.POST(HttpRequest.BodyPublishers.ofString(json));
		return JsonMapper.shared().readTree(send(request, HttpResponse.BodyHandlers.ofString()));
	}

	private HttpRequest.Builder request(String path, String authorization) {
		return HttpRequest.newBuilder(this.base.resolve(path))
			.timeout(Duration.ofSeconds(60))
			.header("Authorization", authorization);
	}

	private static <T> T send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body)
			throws IOException, InterruptedException {
		HttpResponse<T> response = CLIENT.send(request.build(), body);
		if (response.statusCode() >= 300) {
			throw new CannotMeasureException(response.request() + " was answered with " + response.statusCode() + ".");
		}
		return response.body();
	}

	static String basic(String name, String password) {
		return "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(StandardCharsets.UTF_8));
	}

}
