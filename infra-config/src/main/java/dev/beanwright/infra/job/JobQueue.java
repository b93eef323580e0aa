package dev.beanwright.infra.job;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.FailedToScheduleBatchException;
import com.github.kagkarlsson.scheduler.task.Task;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * A durable queue whose jobs each run at least once, on any instance.
 */
public final class JobQueue {

	private static final String DUPLICATE_KEY = "23505";

	private final Task<Void> task;

	private final Scheduler scheduler;

	private final JobTable table;

	JobQueue(Task<Void> task, Scheduler scheduler, JobTable table) {
		this.task = task;
		this.scheduler = scheduler;
		this.table = table;
	}

	/**
	 * Adds a job within the caller's transaction. It starts as soon as the transaction
	 * commits.
	 * @throws DuplicateKeyException if the queue already has a job with this id
	 * @throws IllegalStateException if there is no transaction
	 */
	public void add(String id) {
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
			this.scheduler.scheduleBatch(List.of(this.task.instance(id)), Instant.now());
		}
		catch (FailedToScheduleBatchException ex) {
			if (NestedExceptionUtils.getRootCause(ex) instanceof SQLException sql
					&& DUPLICATE_KEY.equals(sql.getSQLState())) {
				throw new DuplicateKeyException("The queue " + this.task.getName() + " already has the job " + id, ex);
			}
			throw ex;
		}
	}

	/**
	 * Counts the jobs that are waiting or running, on all instances.
	 */
	public long size() {
		return this.table.count(this.task.getName());
	}

}
