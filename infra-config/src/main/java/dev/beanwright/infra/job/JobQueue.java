package dev.beanwright.infra.job;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.FailedToScheduleBatchException;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * A durable queue whose jobs each run at least once, on any instance.
 */
public final class JobQueue {

	private static final String DUPLICATE_KEY = "23505";

	private final String name;

	private final Function<String, TaskInstance<?>> newJob;

	private final Scheduler scheduler;

	private final JobTable table;

	private final QueueWatch watch;

	JobQueue(String name, Function<String, TaskInstance<?>> newJob, Scheduler scheduler, JobTable table,
			QueueWatch watch) {
		this.name = name;
		this.newJob = newJob;
		this.scheduler = scheduler;
		this.table = table;
		this.watch = watch;
	}

	/**
	 * Adds a job within the caller's transaction. It starts as soon as the transaction
	 * commits.
	 * @throws DuplicateKeyException if the queue already has a job with this id
	 * @throws IllegalStateException if there is no transaction
	 */
	public void add(String id) {
		add(id, Instant.now());
	}

	/**
	 * Adds a job as {@link #add(String)} does, which does not start before the given
	 * time.
	 */
	public void add(String id, Instant due) {
		// db-scheduler's own immediate execution would look before the commit, and find
		// nothing.
		TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {

			@Override
			public void afterCommit() {
				JobQueue.this.scheduler.triggerCheckForDueExecutions();
			}

		});
		try {
			// A batch is a plain insert. The methods for one job run a select first.
			this.scheduler.scheduleBatch(List.of(this.newJob.apply(id)), due);
		}
		catch (FailedToScheduleBatchException ex) {
			if (NestedExceptionUtils.getRootCause(ex) instanceof SQLException sql
					&& DUPLICATE_KEY.equals(sql.getSQLState())) {
				throw new DuplicateKeyException("The queue " + this.name + " already has the job " + id, ex);
			}
			throw ex;
		}
	}

	/**
	 * Counts the jobs that are waiting or running, on all instances.
	 */
	public long size() {
		return this.table.count(this.name).waiting();
	}

	/**
	 * Returns the {@link #size} at the latest heartbeat, or NaN if it could not be
	 * counted. This never waits for the database, so a gauge may call it.
	 */
	public double recentSize() {
		return this.watch.recent(this.name, JobTable.Counts::waiting);
	}

}
