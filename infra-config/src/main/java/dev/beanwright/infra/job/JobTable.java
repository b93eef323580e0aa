package dev.beanwright.infra.job;

import java.sql.Connection;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;

import javax.sql.DataSource;

import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The questions about db-scheduler's table that its client answers only by loading every
 * job. The table is the library's, so there is no aggregate for it.
 */
final class JobTable {

	/** When a job is due that has failed for good. */
	static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

	// Rows of this name say until when a queue counts as in use. No queue's name has a
	// space.
	private static final String IN_USE = "queue in use";

	private final JdbcTemplate template;

	private final JdbcClient jdbc;

	JobTable(DataSource dataSource) {
		this.template = new JdbcTemplate(dataSource);
		this.jdbc = JdbcClient.create(this.template);
	}

	DatabaseDriver database() {
		return DatabaseDriver.fromProductName(
				this.template.execute((Connection connection) -> connection.getMetaData().getDatabaseProductName()));
	}

	Counts count(String queue) {
		return this.jdbc.sql("""
				select count(*) filter (where execution_time < :never), count(*) filter (where execution_time >= :never)
				from scheduled_tasks where task_name = :queue""")
			.param("never", utc(NEVER))
			.param("queue", queue)
			.query((row, index) -> new Counts(row.getLong(1), row.getLong(2)))
			.single();
	}

	List<FailedJob> findFailed(int limit) {
		return this.jdbc.sql("""
				select task_name, task_instance, consecutive_failures, last_failure, task_data from scheduled_tasks
				where execution_time = ? order by last_failure desc limit ?""")
			.params(utc(NEVER), limit)
			.query((row, index) -> new FailedJob(row.getString(1), row.getString(2), row.getInt(3),
					row.getObject(4, OffsetDateTime.class).toInstant(), JobData.of(row.getBytes(5)).failure()))
			.list();
	}

	boolean retryFailed(String queue, String id) {
		return this.jdbc.sql("""
				update scheduled_tasks set execution_time = ?, consecutive_failures = 0, version = version + 1
				where task_name = ? and task_instance = ? and execution_time = ?""")
			.params(utc(Instant.now()), queue, id, utc(NEVER))
			.update() == 1;
	}

	boolean removeFailed(String queue, String id) {
		return this.jdbc
			.sql("delete from scheduled_tasks where task_name = ? and task_instance = ? and execution_time = ?")
			.params(queue, id, utc(NEVER))
			.update() == 1;
	}

	void markInUse(String queue, Instant until) {
		int marked = this.jdbc.sql("""
				update scheduled_tasks set execution_time = greatest(execution_time, ?)
				where task_name = ? and task_instance = ?""").params(utc(until), IN_USE, queue).update();
		if (marked == 0) {
			try {
				this.jdbc.sql("""
						insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
						values (?, ?, ?, false, 0)""").params(IN_USE, queue, utc(until)).update();
			}
			catch (DuplicateKeyException ex) {
				// Another instance has marked it at the same moment.
			}
		}
	}

	List<String> removeUnused(String prefix, Set<String> ownQueues, Instant untouchedSince, int limit) {
		List<Job> jobs = this.jdbc
			.sql("""
					select task_name, task_instance, version from scheduled_tasks
					where task_name like :pattern and coalesce(last_heartbeat, last_failure, execution_time) < :since
					and task_name not in (:own)
					and task_name not in (select task_instance from scheduled_tasks where task_name = :inUse and execution_time > :now)
					limit :limit""")
			.params(Map.of("pattern", prefix + "%", "since", utc(untouchedSince), "inUse", IN_USE, "now",
					utc(Instant.now()), "limit", limit))
			// SQL has no empty list, and no queue has an empty name.
			.param("own", ownQueues.isEmpty() ? Set.of("") : ownQueues)
			.query((row, index) -> new Job(row.getString(1), row.getString(2), row.getLong(3)))
			.list();
		return jobs.stream().filter(this::removeIfUnchanged).map(Job::id).toList();
	}

	private boolean removeIfUnchanged(Job job) {
		return this.jdbc.sql("delete from scheduled_tasks where task_name = ? and task_instance = ? and version = ?")
			.params(job.queue(), job.id(), job.version())
			.update() == 1;
	}

	private static OffsetDateTime utc(Instant time) {
		return time.atOffset(ZoneOffset.UTC);
	}

	record Counts(long waiting, long failed) {
	}

	record FailedJob(String queue, String id, int attempts, Instant failedAt, String reason) {
	}

	private record Job(String queue, String id, long version) {
	}

}
