package dev.beanwright.app.account;

import java.time.Duration;
import java.util.List;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.MovableClock;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

class MetricsCredentialIT {

	private static final String METRICS = "/actuator/prometheus";

	private static final String PASSWORD = "scraper-" + UUID.randomUUID();

	@Test
	void passwordOpensTheMetricsAndNothingElse() {
		try (RunningApp app = RunningApp.start(Database.DEFAULT.create(), "--hello.metrics.password=" + PASSWORD,
				"--hello.login.max-failures=3")) {
			Api scraper = app.anonymous().withPassword("metrics", PASSWORD);
			assertThat(scraper.get(METRICS).expect(200).body()).contains("jvm_memory_used_bytes");
			List.of("/actuator", "/actuator/env", "/api/accounts").forEach((path) -> scraper.get(path).expect(401));
			scraper.post("/api/tokens").expect(401);
			app.admin().get(METRICS).expect(200);
			scraper.withPassword("admin", PASSWORD).get(METRICS).expectProblem(401, "wrong");
			scraper.withPassword("admin", Api.PASSWORD).get(METRICS).expectProblem(401, "wrong");
			scraper.withPassword("metrics", PASSWORD + "x").get(METRICS).expectProblem(401, "wrong");
			scraper.withPassword("metrics", "fourth guess").get(METRICS).expectProblem(429, "Too many");
			app.bean(MovableClock.class).after(Duration.ofSeconds(61), () -> scraper.get(METRICS).expect(200));
		}
	}

	@Test
	void withNoSettingNoPasswordIsRight() {
		RunningApp.shared(Database.DEFAULT).anonymous().withPassword("metrics", "").get(METRICS).expect(401);
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void shortPasswordIsRefusedAndNotShown(CapturedOutput output) {
		assertThat(StartupReport.of(output, "--hello.metrics.password=hunter2"))
			.contains("hello.metrics.password must be at least 8")
			.doesNotContain("hunter2");
	}

}
