package dev.beanwright.infra.job;

import java.sql.Connection;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;

import javax.sql.DataSource;

import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The questions about db-scheduler's table that its client answers only by loading every
 * job.
 */
final class JobTable {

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

	long count(String queue) {
		return this.jdbc.sql("select count(*) from scheduled_tasks where task_name = ?")
			.param(queue)
			.query(Long.class)
			.single();
	}

	List<String> removeUntouched(String prefix, Set<String> sparedQueues, Instant since, int limit) {
		List<Job> jobs = this.jdbc.sql("""
				select task_name, task_instance, version from scheduled_tasks
				where task_name like :pattern and task_name not in (:spared)
				and coalesce(last_heartbeat, last_failure, execution_time) < :since
				limit :limit""")
			.param("pattern", prefix + "%")
			// SQL has no empty list, and no queue has an empty name.
			.param("spared", sparedQueues.isEmpty() ? Set.of("") : sparedQueues)
			.param("since", since.atOffset(ZoneOffset.UTC))
			.param("limit", limit)
			.query((row, index) -> new Job(row.getString(1), row.getString(2), row.getLong(3)))
			.list();
		return jobs.stream().filter(this::removeIfUnchanged).map(Job::id).toList();
	}

	private boolean removeIfUnchanged(Job job) {
		return this.jdbc.sql("delete from scheduled_tasks where task_name = ? and task_instance = ? and version = ?")
			.params(job.queue(), job.id(), job.version())
			.update() == 1;
	}

	private record Job(String queue, String id, long version) {
	}

}
