package dev.beanwright.infra.job;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabase;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

// With db-scheduler's own handlers, which can see that their scheduler is stopping.
@SuppressWarnings("deprecation")
class JobQueuesTests {

	private static final Duration PATIENCE = Duration.ofMinutes(2);

	@AutoClose("shutdown")
	private final EmbeddedDatabase database = new EmbeddedDatabaseBuilder().setType(EmbeddedDatabaseType.H2)
		.generateUniqueName(true)
		.addScript("jobs.sql")
		.build();

	private final JobQueues queues = new JobQueues(this.database,
			new TransactionTemplate(new JdbcTransactionManager(this.database)),
			new JobProperties(2, Duration.ofMillis(20), Duration.ofSeconds(5)), Duration.ofSeconds(30),
			ObservationRegistry.NOOP, new SimpleMeterRegistry());

	@Test
	void allQueuesStopAtOnce() {
		List<ExecutionContext> running = new CopyOnWriteArrayList<>();
		AtomicInteger finished = new AtomicInteger();
		List<JobQueue> all = IntStream.range(0, 3)
			.mapToObj((index) -> this.queues.create("q" + index, (job, context) -> {
				running.add(context);
				// If they stopped in turn, the first job would wait until it is
				// interrupted.
				await().atMost(PATIENCE)
					.until(() -> running.stream().allMatch((each) -> each.getSchedulerState().isShuttingDown()));
				finished.incrementAndGet();
				return new CompletionHandler.OnCompleteRemove<>();
			}))
			.toList();
		this.queues.start();
		all.forEach((queue) -> add(queue, "job"));
		await().atMost(PATIENCE).until(() -> running.size() == all.size());
		this.queues.stop();
		assertThat(finished).hasValue(all.size());
	}

	@Test
	void pauseHoldsUpOnlyItsQueueAndIsNotShortened() {
		Map<String, Instant> started = new ConcurrentHashMap<>();
		ExecutionHandler<Void> note = (job, context) -> {
			started.put(job.getId(), Instant.now());
			return new CompletionHandler.OnCompleteRemove<>();
		};
		JobQueue briefly = this.queues.create("briefly", note);
		JobQueue forLong = this.queues.create("for-long", note);
		Instant before = Instant.now();
		this.queues.pause("for-long", Duration.ofHours(1));
		this.queues.pause("for-long", Duration.ofMillis(1));
		this.queues.pause("briefly", Duration.ofMillis(1));
		this.queues.pause("briefly", Duration.ofMillis(500));
		this.queues.start();
		add(forLong, "held");
		add(briefly, "late");
		await().atMost(PATIENCE).until(() -> started.containsKey("late"));
		this.queues.stop();
		assertThat(started).containsOnlyKeys("late");
		assertThat(started.get("late")).isAfter(before.plusMillis(490));
	}

	private void add(JobQueue queue, String id) {
		new TransactionTemplate(new JdbcTransactionManager(this.database))
			.executeWithoutResult((transaction) -> queue.add(id));
	}

}
