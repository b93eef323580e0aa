package dev.beanwright.newproject;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The first steps of a README, against a server that has just been started.
 */
final class Service {

	private static final HttpClient CLIENT = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

	private Service() {
	}

	static Path jar(Path project) throws IOException {
		return jarIn(project.resolve("app-config/target"));
	}

	static Path jarIn(Path folder) throws IOException {
		try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*-bootexec.jar")) {
			return jars.iterator().next();
		}
	}

	static void assertStoresAGreeting(Command server) throws IOException, InterruptedException {
		server.await("(Application @Bean says Hey World)");
		assertThat(post(server, "/api/greetings", "Bearer " + signIn(server), "{\"name\": \"Reader\"}"))
			.contains("Reader");
		server.await("(says Hey Reader)");
	}

	static String signIn(Command server) throws IOException, InterruptedException {
		byte[] login = ("admin:" + server.await("Generated password for admin: (\\S+)"))
			.getBytes(StandardCharsets.UTF_8);
		return post(server, "/api/tokens", "Basic " + Base64.getEncoder().encodeToString(login), "")
			.replaceFirst(".*\"token\":\"([^\"]*)\".*", "$1");
	}

	static String get(Command server, String path, String authorization) throws IOException, InterruptedException {
		HttpRequest.Builder request = HttpRequest.newBuilder(address(server, path));
		Optional.ofNullable(authorization).ifPresent((header) -> request.header("Authorization", header));
		return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()).body();
	}

	private static URI address(Command server, String path) {
		return URI.create("http://127.0.0.1:" + server.await("Netty started on port (\\d+)") + path);
	}

	static String post(Command server, String path, String authorization, String body)
			throws IOException, InterruptedException {
		HttpResponse<String> response = CLIENT.send(HttpRequest.newBuilder(address(server, path))
			.timeout(Duration.ofMinutes(1))
			.header("Authorization", authorization)
			.header("Content-Type", "application/json")
			.POST(HttpRequest.BodyPublishers.ofString(body))
			.build(), HttpResponse.BodyHandlers.ofString());
		assertThat(response.statusCode()).as(response.body()).isEqualTo(201);
		return response.body();
	}

}
