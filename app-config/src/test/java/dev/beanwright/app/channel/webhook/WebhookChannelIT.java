package dev.beanwright.app.channel.webhook;

import java.util.Base64;
import java.util.List;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.StartupReport;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class WebhookChannelIT {

	private static final String SECRET = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);

	@Test
	void eachWebhookIsAChannelThatKeepsItsIdAndPassesNoCredentials() {
		try (Endpoint flaky = new Endpoint(503);
				Endpoint moved = new Endpoint(307);
				RunningApp app = RunningApp.start(Database.DEFAULT.create(), flaky.asChannel("flaky"),
						"--hello.webhooks.flaky.secret=" + SECRET, moved.asChannel("movedAway"))) {
			GreetingApi greetings = new GreetingApi(app.admin().with("Cookie", "session=private"));
			String location = greetings.send("World", "flaky");
			Patience.eventually().until(() -> !flaky.requests().isEmpty());
			flaky.answerWith(200);
			String id = greetings.awaitStatus(location, "DELIVERED").text("id");
			assertThat(flaky.requests()).hasSizeGreaterThan(1).allSatisfy((request) -> {
				assertThat(request.headers().getFirst("webhook-id")).isEqualTo(id);
				assertThat(request.headers()).containsKey("Webhook-signature")
					.doesNotContainKeys("Authorization", "Cookie");
			});

			assertThat(greetings.awaitStatus(greetings.send("World", "movedAway"), "FAILED").text("failureReason"))
				.isEqualTo("The endpoint answered 307.");
			assertThat(moved.requests()).as("a redirect is not followed").hasSize(1);
		}
	}

	@Test
	void rotationHeadersAndThrottlingAreSetPerChannel(CapturedOutput output) {
		String weak = Base64.getEncoder().encodeToString(new byte[16]);
		try (Endpoint busy = new Endpoint(429);
				RunningApp app = RunningApp.start(Database.DEFAULT.create(), busy.asChannel("busy"),
						"--hello.webhooks.busy.secret=" + SECRET, "--hello.webhooks.busy.previous-secret=" + weak,
						"--hello.webhooks.busy.headers.X-Api-Key=hunter2", "--hello.jobs.poll-interval=20ms",
						"--hello.webhooks.busy.timeout=60000")) {
			GreetingApi greetings = new GreetingApi(app.admin());
			String first = greetings.send("First", "busy");
			Patience.eventually().until(() -> app.admin().get(first).text("attempts").equals("1"));
			greetings.send("Held back", "busy");
			for (int other = 0; other < 5; other++) {
				greetings.awaitStatus(greetings.send("Elsewhere", "stdout"), "DELIVERED");
			}
			assertThat(busy.requests()).singleElement().satisfies((request) -> {
				assertThat(request.headers().getFirst("webhook-signature")).matches("v1,\\S+ v1,\\S+");
				assertThat(request.headers().getFirst("X-Api-Key")).isEqualTo("hunter2");
				assertThat(request.event().get("timestamp").asString())
					.isEqualTo(app.admin().get(first).text("createdAt"));
			});
			assertThat(output).contains("busy.previous-secret has fewer than the 24 bytes", "busy.timeout has no unit")
				.doesNotContain("busy.secret has", "is unknown", "hunter2");
		}
	}

	@ParameterizedTest
	@EnumSource(Database.class)
	void removedChannelFailsItsPendingGreetings(Database kind) {
		List<String> database = kind.create();
		String location;
		try (Endpoint down = new Endpoint(503);
				RunningApp before = RunningApp.start(database, down.asChannel("old"), "--hello.channel=old",
						"--hello.delivery.first-delay=5m", "--hello.jobs.heartbeat=500ms")) {
			location = new GreetingApi(before.admin()).send("Stranded", "old");
			Patience.eventually().until(() -> before.admin().get(location).text("attempts").equals("1"));
		}
		try (RunningApp after = RunningApp.start(database, "--hello.jobs.heartbeat=500ms")) {
			assertThat(new GreetingApi(after.admin()).awaitStatus(location, "FAILED").text("failureReason"))
				.isEqualTo("The channel 'old' is no longer configured.");
			after.admin().post(location + "/retry").expectProblem(409, "no longer configured");
		}
	}

	@Test
	void instanceThatLacksAChannelFailsNothingThatAnotherWillDeliver() {
		List<String> database = Database.POSTGRES.create();
		try (Endpoint down = new Endpoint(503);
				RunningApp with = RunningApp.start(database, down.asChannel("new"), "--hello.delivery.first-delay=5m",
						"--hello.jobs.heartbeat=5s");
				RunningApp without = RunningApp.start(database, "--hello.jobs.heartbeat=200ms")) {
			String waiting = new GreetingApi(with.admin()).send("Waiting", "new");
			Patience.eventually().until(() -> with.admin().get(waiting).text("attempts").equals("1"));
			// A later greeting that no instance can deliver shows that the sweep has run.
			UUID stranded = new Rows(with).insert("admin", "gone", "PENDING");
			with.bean(JdbcClient.class).sql("""
					insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
					values ('deliver:gone', ?, current_timestamp, false, 1)""").param(stranded.toString()).update();
			new GreetingApi(without.admin()).awaitStatus("/api/greetings/" + stranded, "FAILED");
			assertThat(with.admin().get(waiting).text("status")).isEqualTo("PENDING");
		}
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			--hello.webhooks.a.url=ftp://127.0.0.1/hunter2                          | must be an http
			--hello.webhooks.a.secret=hunter2                                       | must be an http
			--hello.webhooks.a.url=http://127.0.0.1 --hello.webhooks.a.secret=hunter2! | not Base64
			--hello.webhooks.a.url=http://127.0.0.1 --hello.webhooks.a.secert=hunter2  | hello.webhooks.a.secert
			--hello.webhooks.a.url=http://127.0.0.1 --hello.webhooks.a.previous-secret=hunter2 | needs a 'secret'
			--hello.webhooks.a.url=http://127.0.0.1 --hello.webhooks.a.headers.key=hunter2é    | one line of ASCII
			--hello.webhooks.stdout.url=http://127.0.0.1                            | Two channels are named 'stdout'
			""")
	void wrongWebhookIsExplained(String settings, String cause, CapturedOutput output) {
		assertThat(StartupReport.of(output, settings.split(" "))).contains(cause).doesNotContain("hunter2");
	}

}
