package dev.beanwright.infra.job;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * At each heartbeat, tells other instances which queues this one has, and counts their
 * jobs. Metrics matter most while the database is away, so a scrape must not wait for it.
 */
final class QueueWatch {

	private static final Logger logger = LoggerFactory.getLogger(QueueWatch.class);

	private static final int HEARTBEATS_IN_USE = 6;

	private final Map<String, JobTable.Counts> counts = new ConcurrentHashMap<>();

	private final Set<String> queues = ConcurrentHashMap.newKeySet();

	private final ScheduledExecutorService timer = Executors
		.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("job-watch-"));

	private final AtomicLong heartbeatsInARow = new AtomicLong();

	private final JobTable table;

	private final Duration heartbeat;

	private final MeterRegistry meters;

	QueueWatch(JobTable table, Duration heartbeat, MeterRegistry meters) {
		this.table = table;
		this.heartbeat = heartbeat;
		this.meters = meters;
	}

	void add(String queue) {
		this.queues.add(queue);
		Gauge.builder("hello.jobs.waiting", () -> recent(queue, JobTable.Counts::waiting))
			.tag("queue", queue)
			.register(this.meters);
		Gauge.builder("hello.jobs.failed", () -> recent(queue, JobTable.Counts::failed))
			.tag("queue", queue)
			.register(this.meters);
	}

	double recent(String queue, ToLongFunction<JobTable.Counts> figure) {
		JobTable.Counts latest = this.counts.get(queue);
		return (latest != null) ? (double) figure.applyAsLong(latest) : Double.NaN;
	}

	/**
	 * Tells whether every living instance has had time to mark its queues, since this one
	 * started and since the database was last away.
	 */
	boolean knowsQueuesInUse() {
		return this.heartbeatsInARow.get() > HEARTBEATS_IN_USE;
	}

	@SuppressWarnings("FutureReturnValueIgnored")
	void start() {
		this.timer.scheduleWithFixedDelay(this::look, 0, this.heartbeat.toMillis(), TimeUnit.MILLISECONDS);
	}

	private void look() {
		try {
			for (String queue : this.queues) {
				this.table.markInUse(queue, Instant.now().plus(this.heartbeat.multipliedBy(HEARTBEATS_IN_USE)));
				this.counts.put(queue, this.table.count(queue));
			}
			this.heartbeatsInARow.incrementAndGet();
		}
		catch (RuntimeException ex) {
			// An old count would pass for the present one.
			this.counts.clear();
			this.heartbeatsInARow.set(0);
			logger.warn("The job queues could not be counted", ex);
		}
	}

	void stop() {
		this.timer.shutdown();
		try {
			this.timer.awaitTermination(this.heartbeat.toMillis(), TimeUnit.MILLISECONDS);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
		}
	}

}
