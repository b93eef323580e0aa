package dev.beanwright.app.greeting.delivery;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.transaction.support.TransactionOperations;

import dev.beanwright.app.greeting.Greeting.Status;
import dev.beanwright.app.greeting.GreetingQueued;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.ScriptedHello;
import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
@ExtendWith(OutputCaptureExtension.class)
class DeliveryIT {

	private final Database database;

	private final RunningApp app;

	private final ScriptedHello channel;

	private final GreetingApi greetings;

	DeliveryIT(Database database) {
		this.database = database;
		this.app = RunningApp.shared(database);
		this.channel = this.app.bean(ScriptedHello.class);
		this.greetings = new GreetingApi(this.app.newUser());
	}

	@Test
	void refusalFailsAtOnceAndCanBeRetried() {
		String name = this.channel.nameThat(() -> {
			throw DeliveryException.permanent("Refused.");
		});
		String location = this.greetings.send(name, "scripted");
		Answer failed = this.greetings.awaitStatus(location, "FAILED");
		assertThat(failed.text("failureReason")).isEqualTo("Refused.");
		assertThat(failed.text("attempts")).isEqualTo("1");
		this.channel.accept(name);
		assertThat(this.greetings.api().post(location + "/retry").expect(202).text("status")).isEqualTo("PENDING");
		Answer delivered = this.greetings.awaitStatus(location, "DELIVERED");
		assertThat(delivered.text("attempts")).isEqualTo("2");
		assertThat(delivered.json().get("failureReason").isNull()).isTrue();
		this.greetings.api().post(location + "/retry").expectProblem(409, "Only a failed greeting");
	}

	@Test
	void attemptsRunOutAndARetryStartsAnew() {
		String location = this.greetings.send(this.channel.nameThat(() -> {
			throw new IllegalStateException("internal detail");
		}), "scripted");
		assertThat(this.greetings.awaitStatus(location, "FAILED").text("failureReason"))
			.endsWith("Gave up after 3 attempts.")
			.doesNotContain("internal detail");
		this.greetings.api().post(location + "/retry").expect(202);
		assertThat(this.greetings.awaitStatus(location, "FAILED").text("attempts")).isEqualTo("6");
		assertThat(metrics()).containsPattern("attempts_total\\{channel=\"scripted\",outcome=\"failed\"} [1-9]");
	}

	@Test
	void retryAfterPostponesTheJob() {
		Answer postponed = sendPostponedFor(Duration.ofHours(2));
		assertThat(postponed.text("status")).isEqualTo("PENDING");
		assertThat(dueTimes(postponed.text("id"))).singleElement()
			.satisfies((due) -> assertThat(due).isAfter(OffsetDateTime.now().plusMinutes(110)));
		Patience.eventually()
			.untilAsserted(() -> assertThat(metrics())
				.containsPattern("hello_delivery_backlog\\{channel=\"scripted\"} [1-9]"));
	}

	@Test
	void receiverCannotPostponeAGreetingForMoreThanADay() {
		String id = sendPostponedFor(Duration.ofSeconds(Long.MAX_VALUE)).text("id");
		assertThat(dueTimes(id).get(0)).isBetween(OffsetDateTime.now().plusHours(23), OffsetDateTime.now().plusDays(1));
	}

	@Test
	void jobOfADeletedGreetingEndsQuietly(CapturedOutput output) {
		JdbcClient jdbc = this.app.bean(JdbcClient.class);
		String name = "deleted-" + UUID.randomUUID();
		// It goes in the midst of one attempt, and so before the next.
		this.channel.script(name, () -> {
			jdbc.sql("delete from greeting where name = ?").param(name).update();
			throw DeliveryException.retryAfter("Not now.", Duration.ZERO);
		});
		String location = this.greetings.send(name, "scripted");
		String id = location.substring(location.lastIndexOf('/') + 1);
		Patience.eventually().until(() -> dueTimes(id).isEmpty());
		this.greetings.api().get(location).expect(404);
		assertThat(output.toString().lines().filter((line) -> line.contains(id)))
			.singleElement(InstanceOfAssertFactories.STRING)
			.endsWith("Not now.");
	}

	@Test
	void lateReportOfAWorkerTakenForDeadCountsOnlyIfItIsASuccess() {
		String location = this.greetings.send(this.channel.nameThat(() -> {
			throw DeliveryException.permanent("Refused.");
		}), "scripted");
		UUID id = UUID.fromString(this.greetings.awaitStatus(location, "FAILED").text("id"));
		Greetings table = this.app.bean(Greetings.class);
		table.recordAttempt(id, Status.PENDING, "Late.");
		assertThat(table.find(id).orElseThrow().status()).isEqualTo(Status.FAILED);
		table.recordAttempt(id, Status.DELIVERED, null);
		table.recordAttempt(id, Status.FAILED, "Late.");
		assertThat(table.find(id).orElseThrow().status()).isEqualTo(Status.DELIVERED);
	}

	@Test
	void retryIsRefusedWhileATakenOverJobStillExists() {
		String id = sendPostponedFor(Duration.ofHours(2)).text("id");
		String location = "/api/greetings/" + id;
		this.app.bean(Greetings.class).recordAttempt(UUID.fromString(id), Status.FAILED, "Late.");
		this.greetings.api().post(location + "/retry").expectProblem(409, "still under way");
		assertThat(this.greetings.api().get(location).text("status")).isEqualTo("FAILED");
	}

	@Test
	void jobRollsBackWithItsTransaction() {
		UUID id = UUID.randomUUID();
		this.app.bean(TransactionOperations.class).executeWithoutResult((transaction) -> {
			this.app.bean(DeliveryQueues.class).enqueue(new GreetingQueued(id, "scripted"));
			assertThat(dueTimes(id.toString())).hasSize(1);
			transaction.setRollbackOnly();
		});
		assertThat(dueTimes(id.toString())).isEmpty();
	}

	@Test
	void greetingIsNotStoredIfItsJobCannotBe() {
		JdbcClient jdbc = this.app.bean(JdbcClient.class);
		StatementSpec waiting = jdbc.sql("select count(*) from scheduled_tasks where task_name = 'deliver:stdout'");
		Patience.eventually().until(() -> waiting.query(Long.class).single() == 0);
		jdbc.sql("alter table scheduled_tasks add constraint no_jobs check (task_name <> 'deliver:stdout')").update();
		try {
			assertThat(this.greetings.post("Half").expectProblem(500, "trace id").body()).doesNotContain("no_jobs");
		}
		finally {
			jdbc.sql("alter table scheduled_tasks drop constraint no_jobs").update();
		}
		assertThat(this.greetings.all()).isEmpty();
	}

	@Test
	void deliveryWaitsNeitherForAPollNorForAStuckChannel() {
		CompletableFuture<Void> release = new CompletableFuture<>();
		try (RunningApp own = RunningApp.start(this.database.create(), "--hello.jobs.poll-interval=1h",
				"--hello.jobs.threads=2")) {
			GreetingApi greetings = new GreetingApi(own.admin());
			String stuck = own.bean(ScriptedHello.class).nameThat(release::join);
			List<String> held = Stream.generate(() -> greetings.send(stuck, "scripted")).limit(10).toList();
			greetings.awaitStatus(greetings.send("Overtaking", "stdout"), "DELIVERED");
			assertThat(held).allMatch((location) -> own.admin().get(location).text("status").equals("PENDING"));
			release.complete(null);
			held.forEach((location) -> greetings.awaitStatus(location, "DELIVERED"));
		}
	}

	private Answer sendPostponedFor(Duration wait) {
		String location = this.greetings.send(this.channel.nameThat(() -> {
			throw DeliveryException.retryAfter("Later.", wait);
		}), "scripted");
		return Patience.eventually()
			.until(() -> this.greetings.api().get(location), (answer) -> answer.text("attempts").equals("1"));
	}

	private String metrics() {
		return this.app.admin().get("/actuator/prometheus").body();
	}

	private List<OffsetDateTime> dueTimes(String id) {
		return this.app.bean(JdbcClient.class)
			.sql("select execution_time from scheduled_tasks where task_instance = ?")
			.param(id)
			.query(OffsetDateTime.class)
			.list();
	}

}
