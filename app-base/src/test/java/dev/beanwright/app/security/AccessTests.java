package dev.beanwright.app.security;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

class AccessTests {

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	@Test
	void trailingSlashMakesNoDifference() {
		this.app.admin().describedBy(null).get("/api/widgets/").expect(200);
		this.app.anonymous().get("/actuator/health/").expect(200);
	}

	@Test
	void routeThatNoFeatureOpensIsDeniedEvenToAnAdmin() {
		this.app.anonymous().get("/api/other").expectProblem(401, "bearer token");
		this.app.admin().get("/api/other").expectProblem(403, "may not");
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "/liveness", "/readiness" })
	void healthIsOpenAndHasNoDetails(String probe) {
		Answer health = this.app.anonymous().get("/actuator/health" + probe).expect(200);
		assertThat(health.text("status")).isEqualTo("UP");
		assertThat(health.json().propertyNames()).isSubsetOf("status", "groups");
	}

	@Test
	void metricsAreForAdminsAndTheEnvironmentIsForNobody() {
		this.app.anonymous().get("/actuator/prometheus").expect(401);
		this.app.newUser().get("/actuator/prometheus").expect(403);
		assertThat(this.app.admin().get("/actuator/prometheus").expect(200).body())
			.contains("executor_queued_tasks{name=\"jdbc\"}", "http_server_requests_seconds_count");
		this.app.admin().get("/actuator/env").expectProblem(404, "nothing at this address");
	}

	@Test
	void swaggerUiIsOpen() {
		String page = this.app.anonymous().get("/swagger-ui.html").expect(302).header("Location");
		assertThat(this.app.anonymous().get(page).expect(200).body()).contains("Swagger UI");
	}

	@ParameterizedTest
	@ValueSource(strings = { "/actuator/health/../prometheus", "/api/widgets;x=y", "//api/widgets", "/api/%00" })
	void pathTricksGetAProblem(String path) {
		this.app.admin().get(path).expectProblem(400, "forbidden character");
	}

	@Test
	void wrongMethodGetsAProblem() {
		assertThat(this.app.admin().delete("/api/widgets").expectProblem(405, "Supported methods").header("Allow"))
			.contains("POST");
	}

	@ParameterizedTest
	@ValueSource(strings = { "bytes=999999-", "bytes=9-1", "bytes=0-1,999999-", "pages=1" })
	@Timeout(60)
	void wrongRangeGetsAProblem(String range) {
		String path = "/swagger-ui/index.css";
		this.app.anonymous().with("Range", range).get(path).expectProblem(416, "'Range'");
		assertThat(this.app.anonymous().with("Range", "bytes=0-3").get(path).expect(206).body()).hasSize(4);
	}

	@Test
	void problemCarriesTheCallersTraceId() {
		String traceId = "0af7651916cd43dd8448eb211c80319c";
		Api traced = this.app.anonymous().with("traceparent", "00-" + traceId + "-b7ad6b7169203331-01");
		assertThat(traced.get("/api/widgets").text("traceId")).isEqualTo(traceId);
	}

}
