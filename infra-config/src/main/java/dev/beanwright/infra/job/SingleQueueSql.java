package dev.beanwright.infra.job;

import java.util.function.Supplier;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import org.springframework.boot.jdbc.DatabaseDriver;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;

/**
 * Makes a scheduler take the jobs of one queue only.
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
		// Only PostgreSQL serves several instances. An embedded database would read and
		// lock all jobs that are due, though only one thread takes the jobs of a queue.
		this.locking = SingletonSupplier
			.of(() -> (database.get() == DatabaseDriver.POSTGRESQL) ? "for update skip locked" : "");
	}

	@Override
	public boolean supportsGenericLockAndFetch() {
		return true;
	}

	@Override
	public String createGenericSelectForUpdateQuery(String table, int limit, String andCondition, boolean byPriority) {
		// Not every database reads in index order unless the sort names all its columns.
		return """
				select * from %s where picked = ? and execution_time <= ? %s and task_name = '%s'
				order by picked, task_name, execution_time limit %s %s""".formatted(table, andCondition, this.queue,
				limit, this.locking.get());
	}

}
