package dev.beanwright.app.web;

import java.util.List;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class CorsIT {

	private static final String ORIGIN = "https://app.example.org";

	private static final String ALLOWED = "Access-Control-Allow-Origin";

	@AutoClose
	private static final RunningApp APP = RunningApp.start(Database.DEFAULT.create(),
			"--hello.cors.origins=http://localhost:5173, HTTPS://App.example.org/");

	@Test
	void listedOriginPassesThePreflightWithNoToken() {
		for (String path : List.of("/api/other", "/api/widgets/999999")) {
			Answer preflight = preflight(APP.anonymous(), ORIGIN, path).expect(200);
			assertThat(preflight.header(ALLOWED)).isEqualTo(ORIGIN);
			assertThat(preflight.header("Access-Control-Allow-Methods")).isEqualTo("DELETE");
			assertThat(preflight.header("Access-Control-Allow-Headers")).isEqualTo("authorization, content-type");
			assertThat(preflight.header("Access-Control-Allow-Credentials")).isNull();
		}
	}

	@Test
	void listedOriginCanReadAnswersAndRefusals() {
		assertThat(List.of(APP.admin(), APP.anonymous())).allSatisfy((api) -> {
			Answer answer = api.with("Origin", ORIGIN).get("/api/widgets");
			assertThat(answer.header(ALLOWED)).isEqualTo(ORIGIN);
			assertThat(answer.header("Access-Control-Expose-Headers")).contains("Location", "Retry-After");
		});
	}

	@Test
	void nothingElseIsPermitted() {
		assertThat(List.of(preflight(APP.anonymous(), ORIGIN + ".example.com", "/api/widgets"),
				preflight(APP.anonymous(), ORIGIN, "/actuator/health"),
				preflight(RunningApp.shared(Database.DEFAULT).anonymous(), ORIGIN, "/api/widgets"),
				APP.admin().with("Origin", "null").get("/api/widgets").expect(200),
				APP.admin().with("Origin", "http://[").get("/api/widgets").expect(200)))
			.allSatisfy((answer) -> assertThat(answer.header(ALLOWED)).isNull());
	}

	@ParameterizedTest
	@ValueSource(strings = { "app.example.org", "https://example.org/app", "https://*.example.org", "null",
			"https://example.org:443" })
	void originThatNoBrowserSendsIsRefused(String origin) {
		assertThatThrownBy(() -> new CorsProperties(List.of(origin))).hasMessageContaining("has '" + origin + "'");
	}

	private static Answer preflight(Api api, String origin, String path) {
		return api.with("Origin", origin)
			.with("Access-Control-Request-Method", "DELETE")
			.with("Access-Control-Request-Headers", "authorization, content-type")
			.send("OPTIONS", path, "");
	}

}
