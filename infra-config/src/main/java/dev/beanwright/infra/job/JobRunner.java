package dev.beanwright.infra.job;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.micrometer.observation.Observation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.StringUtils;

import dev.beanwright.infra.outage.Outages;

/**
 * Makes one attempt at a job, and tells db-scheduler what becomes of it.
 */
record JobRunner(JobHandler handler, BackOff backOff, JobObservations observations,
		TransactionOperations transactions) implements ExecutionHandler<JobData> {

	private static final Logger logger = LoggerFactory.getLogger(JobRunner.class);

	private static final int MAX_REASON_LENGTH = 400;

	@Override
	public CompletionHandler<JobData> execute(TaskInstance<JobData> job, ExecutionContext context) {
		Observation attempt = this.observations.attempt(job.getData());
		Observation.Scope scope = attempt.openScope();
		try {
			this.handler.run(job.getId());
			attempt.lowCardinalityKeyValue("outcome", "done");
			return new CompletionHandler.OnCompleteRemove<>();
		}
		catch (Throwable ex) {
			// An outage is no fault of the job's, and must not make it fail for good.
			if (Outages.isCauseOf(ex)) {
				throw ex;
			}
			return failed(job, context.getExecution().consecutiveFailures + 1, describe(ex), attempt);
		}
		finally {
			scope.close();
			attempt.stop();
		}
	}

	private static JobFailure describe(Throwable failure) {
		// The flag is cleared, or it would keep the outcome from being stored.
		if (Thread.interrupted()) {
			return JobFailure.temporary("The attempt was cut off by a shutdown.", null);
		}
		// Only the type is named, as the message may hold a secret.
		return (failure instanceof JobFailure known) ? known : JobFailure
			.temporary(failure.getClass().getSimpleName() + " was thrown. The log has the cause.", failure);
	}

	private CompletionHandler<JobData> failed(TaskInstance<JobData> job, int number, JobFailure failure,
			Observation attempt) {
		String cause = StringUtils.truncate(String.valueOf(failure.getMessage()), MAX_REASON_LENGTH);
		logger.warn("Attempt {} at job {} of {} failed. {}", number, job.getId(), job.getTaskName(),
				cause.replaceAll("\\R", " "), failure.getCause());
		Optional<Duration> delay = this.backOff.after(number, failure);
		attempt.lowCardinalityKeyValue("outcome", delay.isEmpty() ? "failed" : "postponed");
		String reason = (delay.isPresent() || failure.isPermanent()) ? cause
				: cause + " Gave up after " + number + " attempts.";
		return (done, operations) -> this.transactions.executeWithoutResult((transaction) -> {
			Instant now = done.getTimeDone();
			// The handler first, because db-scheduler commits after its own statement.
			if (this.handler.recordFailure(job.getId(), reason, delay.isEmpty()) && delay.isEmpty()) {
				operations.remove();
			}
			else {
				operations.reschedule(ExecutionComplete.failure(done.getExecution(), now, now, failure),
						delay.map(now::plus).orElse(JobTable.NEVER), new JobData(job.getData().traceparent(), reason));
			}
		});
	}

}
