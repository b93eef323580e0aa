package dev.beanwright.app.support;

import java.net.http.HttpResponse;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;

public record Answer(HttpResponse<String> response) {

	public int status() {
		return this.response.statusCode();
	}

	public String body() {
		return this.response.body();
	}

	public String header(String name) {
		return this.response.headers().firstValue(name).orElse(null);
	}

	public JsonNode json() {
		return JsonMapper.shared().readTree(body());
	}

	public String text(String field) {
		return json().required(field).asString();
	}

	public Answer expect(int status) {
		assertThat(status()).as("%s: %s", this.response.request(), body()).isEqualTo(status);
		return this;
	}

	/**
	 * Asserts that this is an RFC 9457 problem whose detail names the cause.
	 */
	public Answer expectProblem(int status, String cause) {
		expect(status);
		assertThat(header("Content-Type")).isEqualTo("application/problem+json");
		assertThat(json().required("status").asInt()).isEqualTo(status);
		assertThat(text("title")).isNotBlank();
		assertThat(text("detail")).contains(cause);
		assertThat(text("traceId")).matches("[0-9a-f]{32}");
		return this;
	}

}
