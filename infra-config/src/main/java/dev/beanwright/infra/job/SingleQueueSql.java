package dev.beanwright.infra.job;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import org.springframework.util.Assert;

/**
 * Makes a scheduler take the jobs of one queue only, with SQL that both H2 and PostgreSQL
 * accept.
 */
final class SingleQueueSql extends DefaultJdbcCustomization {

	private final String queue;

	SingleQueueSql(String queue) {
		super(true);
		// db-scheduler binds a fixed list of parameters, so the name becomes part of the
		// SQL.
		Assert.isTrue(queue.matches("[\\w:-]{1,100}"), () -> "'" + queue + "' is not a valid name for a queue");
		this.queue = queue;
	}

	@Override
	public boolean supportsGenericLockAndFetch() {
		return true;
	}

	@Override
	public String createGenericSelectForUpdateQuery(String table, int limit, String andCondition, boolean byPriority) {
		// H2 reads in index order only if the sort names the index's first columns too.
		return """
				select * from %s where picked = ? and execution_time <= ? %s and task_name = '%s'
				order by picked, task_name, execution_time limit %s for update skip locked""".formatted(table,
				andCondition, this.queue, limit);
	}

}
