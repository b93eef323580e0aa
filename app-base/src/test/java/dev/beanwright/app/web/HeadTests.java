package dev.beanwright.app.web;

import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

class HeadTests {

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	@ParameterizedTest
	@ValueSource(strings = { "/", "/swagger-ui.html", "/swagger-ui/index.html", "/v3/api-docs", "/actuator/health",
			"/actuator/prometheus", "/api/widgets", "/api/widgets/999999" })
	void headIsAnsweredAsGetIsButWithNoBody(String path) {
		for (Api api : List.of(this.app.anonymous(), this.app.admin())) {
			Answer get = api.get(path);
			Answer head = api.head(path).expect(get.status());
			assertThat(head.header("Content-Type")).isEqualTo(get.header("Content-Type"));
			assertThat(head.body()).isEmpty();
		}
	}

}
