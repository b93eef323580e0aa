package dev.beanwright.app.training;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/**
 * The requests of a training run. They should be like the real ones, so add your own busy
 * routes here. The client is the JDK's: one of Spring's would mix its own habits into the
 * profiles of the code that it shares with the server.
 */
final class TrainingRequests {

	static final String HOST = "127.0.0.1";

	private static final int READS_IN_A_ROUND = 20;

	private final String server;

	private final String password;

	private long sent;

	TrainingRequests(Environment environment, String password) {
		this.server = "http://" + HOST + ":" + environment.getRequiredProperty("local.server.port")
				+ environment.getProperty("spring.webflux.base-path", "");
		this.password = password;
	}

	/**
	 * Sends round after round, and returns the number of requests.
	 */
	long sendFor(Duration duration) throws IOException {
		String basic = "Basic " + HttpHeaders.encodeBasicAuth("admin", this.password, StandardCharsets.UTF_8);
		String bearer = "Bearer " + field("token", send("POST", "/api/tokens", basic, ""));
		long end = System.nanoTime() + duration.toNanos();
		do {
			round(bearer);
		}
		while (System.nanoTime() - end < 0);
		return this.sent;
	}

	private void round(String bearer) throws IOException {
		send("GET", "/api/accounts/admin", bearer, "");
		String id = field("id", send("POST", "/api/greetings", bearer, "{\"name\": \"World\"}"));
		send("GET", "/api/greetings?limit=10", bearer, "");
		for (int read = 0; read < READS_IN_A_ROUND; read++) {
			send("GET", "/api/greetings/" + id, bearer, "");
		}
	}

	// It throws on any status from 400: a cache that is trained on errors is of no use.
	private byte[] send(String method, String path, String authorization, String json) throws IOException {
		HttpURLConnection call = (HttpURLConnection) URI.create(this.server + path)
			.toURL()
			.openConnection(Proxy.NO_PROXY);
		call.setReadTimeout((int) Duration.ofMinutes(1).toMillis());
		call.setRequestMethod(method);
		call.setRequestProperty(HttpHeaders.AUTHORIZATION, authorization);
		if (!json.isEmpty()) {
			call.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
			call.setDoOutput(true);
			call.getOutputStream().write(json.getBytes(StandardCharsets.UTF_8));
		}
		try (InputStream answer = call.getInputStream()) {
			this.sent++;
			return answer.readAllBytes();
		}
	}

	private static String field(String name, byte[] json) {
		return JsonMapper.shared().readTree(json).required(name).asString();
	}

}
