package dev.beanwright.app.training;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * The requests of a training run. Each feature lists its busy ones in its own
 * {@code META-INF/training.properties}, as
 * {@code training.requests.FEATURE[0]=TIMES METHOD
 * PATH JSON}. The client is the JDK's: one of Spring's would mix its own habits into the
 * profiles of the code that it shares with the server.
 */
final class TrainingRequests {

	static final String HOST = "127.0.0.1";

	private final List<String> round = new ArrayList<>(List.of("1 GET /actuator/health/readiness"));

	private final String server;

	private final String token;

	private String created = "";

	private long sent;

	TrainingRequests(Environment environment, String token) {
		this.server = "http://" + HOST + ":" + environment.getRequiredProperty("local.server.port")
				+ environment.getProperty("spring.webflux.base-path", "");
		this.token = token;
		Binder.get(environment)
			.bind("training.requests", Bindable.mapOf(String.class, String[].class))
			.ifBound((features) -> features.values().forEach((requests) -> this.round.addAll(List.of(requests))));
	}

	/**
	 * Sends round after round, and returns the number of requests.
	 */
	long sendFor(Duration duration) throws IOException {
		long end = System.nanoTime() + duration.toNanos();
		do {
			for (String request : this.round) {
				String[] words = request.split(" ", 4);
				for (int time = 0; time < Integer.parseInt(words[0]); time++) {
					send(words[1], words[2], (words.length > 3) ? words[3] : "");
				}
			}
		}
		while (System.nanoTime() - end < 0);
		return this.sent;
	}

	// It throws on any status from 400: a cache that is trained on errors is of no use.
	private void send(String method, String path, String json) throws IOException {
		URI address = path.equals("LOCATION") ? URI.create(this.server).resolve(this.created)
				: URI.create(this.server + path);
		HttpURLConnection call = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
		call.setReadTimeout((int) Duration.ofMinutes(1).toMillis());
		call.setRequestMethod(method);
		call.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + this.token);
		if (!json.isEmpty()) {
			call.setRequestProperty(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
			call.setDoOutput(true);
			call.getOutputStream().write(json.getBytes(StandardCharsets.UTF_8));
		}
		try (InputStream answer = call.getInputStream()) {
			answer.readAllBytes();
		}
		this.created = Objects.requireNonNullElse(call.getHeaderField(HttpHeaders.LOCATION), this.created);
		this.sent++;
	}

}
