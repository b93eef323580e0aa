package dev.beanwright.app.work;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionOperations;
import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.infra.job.BackOff;
import dev.beanwright.infra.job.JobFailure;
import dev.beanwright.infra.job.JobQueue;
import dev.beanwright.infra.job.JobQueues;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class JobTests {

	private static final Map<Database, RunningApp> APPS = new EnumMap<>(Database.class);

	private static final Map<String, Runnable> SCRIPTS = new ConcurrentHashMap<>();

	private static final String[] SETTINGS = { "--spring.main.sources=" + Queues.class.getName(),
			"--hello.jobs.poll-interval=50ms", "--hello.jobs.heartbeat=500ms" };

	private final String id = UUID.randomUUID().toString();

	private final AtomicInteger attempts = new AtomicInteger();

	private final RunningApp app;

	JobTests(Database database) {
		this.app = APPS.computeIfAbsent(database, (key) -> RunningApp.start(key.create(), SETTINGS));
	}

	@AfterAll
	static void stop() {
		APPS.values().forEach(RunningApp::close);
	}

	@Test
	void attemptsRunOutAndAnOperatorListsAndRetriesTheJob() {
		add(Instant.now(), () -> {
			throw new IllegalStateException("hunter2");
		});
		JsonNode failed = awaitFailure();
		assertThat(this.attempts).hasValue(3);
		assertThat(failed.get("reason").asString()).startsWith("IllegalStateException")
			.endsWith("Gave up after 3 attempts.")
			.doesNotContain("hunter2");
		Patience.eventually()
			.untilAsserted(() -> assertThat(this.app.admin().get("/actuator/prometheus").body())
				.containsPattern("hello_jobs_failed\\{queue=\"test\"} [1-9]")
				.containsPattern("hello_jobs_attempts_seconds_count\\{.*outcome=\"failed\",queue=\"test\"} [1-9]"));
		String path = "/actuator/jobs/test/" + this.id;
		this.app.newUser().post(path).expect(403);
		SCRIPTS.put(this.id, this.attempts::incrementAndGet);
		this.app.admin().post(path).expect(204);
		Patience.eventually().until(() -> this.attempts.get() == 4);
		this.app.admin().post(path).expect(404);
	}

	@Test
	void permanentFailureIsFinalAtOnceAndCanBeRemoved() {
		add(Instant.now(), () -> {
			throw JobFailure.permanent("Refused.\n世界");
		});
		assertThat(awaitFailure().get("reason").asString()).isEqualTo("Refused.\n世界");
		assertThat(this.attempts).hasValue(1);
		this.app.admin().delete("/actuator/jobs/test/" + this.id).expect(204);
		assertThat(this.app.admin().get("/actuator/jobs").expect(200).body()).doesNotContain(this.id);
	}

	@Test
	void jobForLaterWaitsAndEachAttemptIsInTheTraceThatAddedIt() {
		List<String> traces = new CopyOnWriteArrayList<>();
		CompletableFuture<Instant> started = new CompletableFuture<>();
		Instant due = Instant.now().plusMillis(500);
		String trace = Observation.createNotStarted("request", this.app.bean(ObservationRegistry.class)).observe(() -> {
			add(due, () -> {
				started.complete(Instant.now());
				traces.add(String.valueOf(MDC.get("traceId")));
				throw JobFailure.temporary("Again.", null);
			});
			return MDC.get("traceId");
		});
		awaitFailure();
		assertThat(started.join()).isAfterOrEqualTo(due);
		assertThat(traces).containsExactly(trace, trace, trace);
	}

	@Test
	void jobThatAnEarlierReleaseStoredWithNoDataRuns() {
		SCRIPTS.put(this.id, this.attempts::incrementAndGet);
		this.app.bean(JdbcClient.class).sql("""
				insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
				values ('test', ?, current_timestamp, false, 1)""").param(this.id).update();
		Patience.eventually().until(() -> this.attempts.get() == 1);
	}

	private void add(Instant due, Runnable script) {
		SCRIPTS.put(this.id, () -> {
			this.attempts.incrementAndGet();
			script.run();
		});
		this.app.bean(TransactionOperations.class)
			.executeWithoutResult((status) -> this.app.bean(Queues.class).test.add(this.id, due));
	}

	private JsonNode awaitFailure() {
		return Patience.eventually()
			.until(() -> this.app.admin()
				.get("/actuator/jobs")
				.json()
				.valueStream()
				.filter((job) -> job.get("id").asString().equals(this.id))
				.findAny(), Optional::isPresent)
			.orElseThrow();
	}

	static class Queues {

		private final JobQueue test;

		Queues(JobQueues queues) {
			this.test = queues.create("test", new BackOff(3, Duration.ofMillis(1), Duration.ofMillis(1)),
					(id) -> SCRIPTS.get(id).run());
		}

	}

}
