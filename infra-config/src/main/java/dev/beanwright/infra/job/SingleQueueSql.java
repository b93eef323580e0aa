package dev.beanwright.infra.job;

import java.util.function.Supplier;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;

/**
 * Makes a scheduler take the jobs of one queue only, on H2 and on PostgreSQL.
 */
final class SingleQueueSql extends DefaultJdbcCustomization {

	private final String queue;

	private final Supplier<String> locking;

	SingleQueueSql(String queue, Supplier<DatabaseDriver> database) {
		super(true);
		// db-scheduler binds a fixed list of parameters, so the name becomes part of the
		// SQL.
		Assert.isTrue(queue.matches("[\\w:-]{1,100}"), () -> "'" + queue + "' is not a valid name for a queue");
		this.queue = queue;
		// To lock a few jobs, H2 would read and lock all that are due. It serves one
		// instance, where only one thread takes the jobs of a queue.
		this.locking = SingletonSupplier
			.of(() -> (database.get() == DatabaseDriver.H2) ? "" : "for update skip locked");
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
				order by picked, task_name, execution_time limit %s %s""".formatted(table, andCondition, this.queue,
				limit, this.locking.get());
	}

}
