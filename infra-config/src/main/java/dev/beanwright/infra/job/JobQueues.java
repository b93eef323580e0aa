package dev.beanwright.infra.job;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

import javax.sql.DataSource;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.Assert;

/**
 * Creates job queues and runs them while the application is up. They share one table, but
 * each has its own scheduler and threads, so slow jobs hold up only their own queue.
 */
public final class JobQueues implements SmartLifecycle {

	private static final int MISSED_HEARTBEATS = 4;

	private final Map<String, Scheduler> schedulers = new LinkedHashMap<>();

	private final Map<String, Instant> pausedUntil = new HashMap<>();

	private final DataSource dataSource;

	private final JobTable table;

	private final QueueWatch watch;

	private final TransactionOperations transactions;

	private final ObservationRegistry observations;

	private final JobProperties settings;

	private final Duration shutdownLimit;

	private volatile boolean running;

	JobQueues(DataSource dataSource, TransactionOperations transactions, JobProperties settings, Duration shutdownLimit,
			ObservationRegistry observations, MeterRegistry meters) {
		// Without the proxy, a job would outlive a transaction that rolls back.
		this.dataSource = new TransactionAwareDataSourceProxy(dataSource);
		this.table = new JobTable(dataSource);
		this.watch = new QueueWatch(this.table, settings.heartbeat(), meters);
		this.transactions = transactions;
		this.observations = observations;
		this.settings = settings;
		this.shutdownLimit = shutdownLimit;
	}

	/**
	 * Creates a queue. Call it while beans are being made.
	 * @param name up to 100 letters, digits, '_', '-' and ':'; it is stored with each job
	 */
	public JobQueue create(String name, BackOff backOff, JobHandler handler) {
		JobObservations observed = new JobObservations(name, this.observations);
		Task<JobData> task = task(name, JobData.class, new JobRunner(handler, backOff, observed, this.transactions));
		return queue(task, (id) -> task.instance(id, observed.added()));
	}

	/**
	 * Creates a queue whose handler decides for itself what becomes of each job. One that
	 * throws is run again a heartbeat later, with no limit.
	 * @deprecated use {@link #create(String, BackOff, JobHandler)}
	 */
	@Deprecated
	public JobQueue create(String name, ExecutionHandler<Void> handler) {
		Task<Void> task = task(name, Void.class, handler);
		return queue(task, task::instance);
	}

	/**
	 * Runs some work at the times of a cron expression, each time on one instance. A run
	 * that fails is logged and not repeated. Call it while beans are being made.
	 * @param cron six fields, as for {@code @Scheduled}
	 */
	public void schedule(String name, String cron, ZoneId zone, Runnable work) {
		JobObservations observed = new JobObservations(name, this.observations);
		RecurringTask<Void> task = Tasks.recurring(name, new CronSchedule(cron, zone)).execute((job, context) -> {
			Observation attempt = observed.attempt(JobData.of(null)).lowCardinalityKeyValue("outcome", "failed");
			try {
				attempt.scoped(work);
				attempt.lowCardinalityKeyValue("outcome", "done");
			}
			finally {
				attempt.stop();
			}
		});
		register(name, Scheduler.create(this.dataSource).startTasks(List.of(task)));
	}

	private <T> Task<T> task(String name, Class<T> data, ExecutionHandler<T> handler) {
		return Tasks.custom(name, data)
			.onFailure(new FailureHandler.OnFailureRetryLater<>(this.settings.heartbeat()))
			.onDeadExecutionRevive()
			.execute(handler);
	}

	private JobQueue queue(Task<?> task, Function<String, TaskInstance<?>> newJob) {
		Scheduler scheduler = register(task.getName(), Scheduler.create(this.dataSource, task));
		this.watch.add(task.getName());
		return new JobQueue(task.getName(), newJob, scheduler, this.table, this.watch);
	}

	private Scheduler register(String name, SchedulerBuilder builder) {
		Assert.state(!this.running, "Queues must be created before the application has started");
		Assert.state(!this.schedulers.containsKey(name), () -> "There is already a queue named " + name);
		Scheduler scheduler = builder.serializer(JobData.AS_TEXT)
			.jdbcCustomization(new SingleQueueSql(name, this.table::database))
			// The default asks DNS for the host's name, which can stall the start.
			.schedulerName(new SchedulerName.Fixed("pid-" + ProcessHandle.current().pid()))
			.threads(this.settings.threads())
			// Never more jobs than threads: one that waits sends no heartbeat, and looks
			// dead.
			.pollUsingLockAndFetch(0.5, 1.0)
			.pollingInterval(this.settings.pollInterval())
			.heartbeatInterval(this.settings.heartbeat())
			.missedHeartbeatsLimit(MISSED_HEARTBEATS)
			// To each scheduler, the jobs of all other queues are "unresolved".
			.deleteUnresolvedAfter(ChronoUnit.MILLENNIA.getDuration())
			// It waits this long twice: before it interrupts the jobs, and after.
			.shutdownMaxWait(this.shutdownLimit.dividedBy(2))
			.build();
		this.schedulers.put(name, scheduler);
		return scheduler;
	}

	/**
	 * Keeps this instance from starting jobs of a queue for a while. Running jobs go on,
	 * and a longer pause that is under way is not shortened.
	 */
	public synchronized void pause(String name, Duration duration) {
		Scheduler scheduler = this.schedulers.get(name);
		Assert.notNull(scheduler, () -> "There is no queue named " + name);
		Instant end = Instant.now().plus(duration);
		if (end.isAfter(this.pausedUntil.getOrDefault(name, Instant.MIN))) {
			this.pausedUntil.put(name, end);
			scheduler.pause();
			CompletableFuture.delayedExecutor(duration.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
				.execute(() -> resume(name, end, scheduler));
		}
	}

	private synchronized void resume(String name, Instant end, Scheduler scheduler) {
		if (this.pausedUntil.remove(name, end)) {
			scheduler.resume();
			scheduler.triggerCheckForDueExecutions();
		}
	}

	/**
	 * Removes up to {@code limit} jobs of queues that no instance has had for six
	 * heartbeats. Call it in the transaction that records what became of them.
	 * @param prefix the start of the names of the queues to look at
	 * @return the ids of the removed jobs
	 */
	public List<String> removeAbandoned(String prefix, int limit) {
		Instant untouchedSince = Instant.now().minus(this.settings.heartbeat().multipliedBy(2));
		return this.watch.knowsQueuesInUse()
				? this.table.removeUnused(prefix, this.schedulers.keySet(), untouchedSince, limit) : List.of();
	}

	@Override
	public void start() {
		this.running = true;
		this.schedulers.values().forEach(Scheduler::start);
		this.watch.start();
	}

	@Override
	public void stop() {
		stopAll().join();
	}

	@Override
	@SuppressWarnings("FutureReturnValueIgnored")
	public void stop(Runnable done) {
		// Spring limits its wait only for a bean that does not block here.
		stopAll().whenComplete((result, failure) -> done.run());
	}

	// Each on a thread of its own, so that their waits for running jobs overlap.
	private CompletableFuture<Void> stopAll() {
		this.running = false;
		Executor threads = (stop) -> new Thread(stop, "job-queue-stop").start();
		Stream<Runnable> stops = this.schedulers.values().stream().map((scheduler) -> scheduler::stop);
		return CompletableFuture.allOf(Stream.concat(stops, Stream.of(this.watch::stop))
			.map((stop) -> CompletableFuture.runAsync(stop, threads))
			.toArray(CompletableFuture<?>[]::new));
	}

	@Override
	public boolean isRunning() {
		return this.running;
	}

	@Override
	public boolean isPauseable() {
		// A stopped scheduler cannot be started again.
		return false;
	}

	@Override
	public int getPhase() {
		// Jobs stop after the web server, and before the HTTP clients that they may use.
		return DEFAULT_PHASE / 2;
	}

}
