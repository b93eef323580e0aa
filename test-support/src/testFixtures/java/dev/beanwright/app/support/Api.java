package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

import tools.jackson.databind.json.JsonMapper;

/**
 * Calls a running application over HTTP, with one set of headers.
 *
 * @param description what every call is held to, if anything
 */
public record Api(URI base, Map<String, String> headers, ApiDescription description) {

	public static final String PASSWORD = "test-" + UUID.randomUUID();

	private static final HttpClient CLIENT = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

	public static Api onPort(int port) {
		return new Api(URI.create("http://127.0.0.1:" + port), Map.of(), null);
	}

	public Api describedBy(ApiDescription description) {
		return new Api(this.base, this.headers, description);
	}

	public Api under(String prefix) {
		return new Api(URI.create(this.base + prefix), this.headers, this.description);
	}

	public Api at(Api other) {
		return new Api(other.base, this.headers, this.description);
	}

	public Api with(String header, String value) {
		Map<String, String> all = new HashMap<>(this.headers);
		all.put(header, value);
		return new Api(this.base, all, this.description);
	}

	public Api withToken(String token) {
		return with("Authorization", "Bearer " + token);
	}

	public Api withPassword(String username, String password) {
		byte[] pair = (username + ":" + password).getBytes(StandardCharsets.UTF_8);
		return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
	}

	public Answer requestToken(String username, String password) {
		return withPassword(username, password).post("/api/tokens");
	}

	public Api signIn(String username) {
		return withToken(requestToken(username, PASSWORD).expect(201).text("token"));
	}

	/**
	 * Creates an account with a new name, which is returned. The caller must be an admin.
	 */
	public String createAccount(String role) {
		String username = "user-" + UUID.randomUUID();
		post("/api/accounts", Map.of("username", username, "password", PASSWORD, "role", role)).expect(201);
		return username;
	}

	public Answer get(String path) {
		return send("GET", path, HttpRequest.BodyPublishers.noBody());
	}

	public Answer head(String path) {
		return send("HEAD", path, HttpRequest.BodyPublishers.noBody());
	}

	public Answer delete(String path) {
		return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
	}

	public Answer post(String path) {
		return send("POST", path, HttpRequest.BodyPublishers.noBody());
	}

	public Answer post(String path, Map<String, ?> body) {
		return send("POST", path, JsonMapper.shared().writeValueAsString(body));
	}

	public Answer put(String path, Map<String, ?> body) {
		return send("PUT", path, JsonMapper.shared().writeValueAsString(body));
	}

	public Answer send(String method, String path, String body) {
		return checked(path, body, exchange(method, path, HttpRequest.BodyPublishers.ofString(body)));
	}

	public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
		return checked(path, null, exchange(method, path, body));
	}

	private Answer checked(String path, String body, Answer answer) {
		if (this.description != null) {
			this.description.check(path, body, answer);
		}
		return answer;
	}

	private Answer exchange(String method, String path, HttpRequest.BodyPublisher body) {
		HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(this.base + path))
			.timeout(Patience.LIMIT)
			.method(method, body);
		if (body.contentLength() != 0) {
			request.header("Content-Type", "application/json");
		}
		this.headers.forEach(request::setHeader);
		try {
			return new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new IllegalStateException(ex);
		}
	}

}
