package dev.beanwright.app.account;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Docs;
import dev.beanwright.app.support.Installed;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresServer;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.Sidecar;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A real Prometheus, with the configuration from the docs.
 */
class PrometheusIT {

	@Test
	void scrapesGoOnWhileTheDatabaseIsDown() throws IOException {
		String program = Installed.require("prometheus").toString();
		Path folder = Scratch.folder();
		int port = Scratch.port();
		Files.writeString(folder.resolve("metrics-password"), Api.PASSWORD + "\n");
		try (PostgresServer database = PostgresServer.start();
				Jar service = Jar.serve(database.createDatabase(), "--hello.metrics.password=" + Api.PASSWORD)) {
			Api api = service.api();
			Files.writeString(folder.resolve("prometheus.yml"), "global: {scrape_interval: 1s}\n"
					+ Docs.block("operations.md", "scrape_configs:").replace("8080", "" + api.base().getPort()));
			try (Sidecar prometheus = Sidecar.start(folder, port, program, "--config.file=prometheus.yml",
					"--web.listen-address=127.0.0.1:" + port)) {
				awaitSample(prometheus, "hikaricp_connections > 0");
				database.halt();
				try {
					Patience.eventually().until(() -> api.get("/actuator/health/readiness").status() == 503);
					awaitSample(prometheus, "http_server_requests_seconds_count{status='503'} and on(job) up == 1");
				}
				finally {
					database.resume();
				}
			}
		}
	}

	private static void awaitSample(Sidecar prometheus, String query) {
		String path = "/api/v1/query?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
		Patience.eventually()
			.untilAsserted(
					() -> assertThat(prometheus.api().get(path).expect(200).json().at("/data/result")).isNotEmpty());
	}

}
