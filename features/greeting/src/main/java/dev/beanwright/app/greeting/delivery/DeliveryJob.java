package dev.beanwright.app.greeting.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.StringUtils;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greeting.Status;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.hello.DeliveryException;
import dev.beanwright.infra.job.JobQueues;

/**
 * One attempt to deliver one greeting. The channel is called outside any transaction. If
 * the process dies before the outcome is stored, the job is still there and runs again.
 */
@Component
class DeliveryJob implements ExecutionHandler<Void> {

	private static final Logger logger = LoggerFactory.getLogger(DeliveryJob.class);

	private static final int MAX_REASON_LENGTH = 400;

	private final Greetings greetings;

	private final Channels channels;

	private final BackOff backOff;

	private final TransactionOperations transactions;

	private final DeliveryMeters meters;

	private final JobQueues queues;

	DeliveryJob(Greetings greetings, Channels channels, BackOff backOff, TransactionOperations transactions,
			DeliveryMeters meters, JobQueues queues) {
		this.greetings = greetings;
		this.channels = channels;
		this.backOff = backOff;
		this.transactions = transactions;
		this.meters = meters;
		this.queues = queues;
	}

	@Override
	public CompletionHandler<Void> execute(TaskInstance<Void> job, ExecutionContext context) {
		Greeting greeting = this.greetings.find(UUID.fromString(job.getId())).orElse(null);
		if (greeting == null || greeting.status() != Status.PENDING) {
			return (done, operations) -> operations.remove();
		}
		try {
			send(greeting);
			return (done, operations) -> store(greeting, Status.DELIVERED, null, operations::remove);
		}
		catch (DeliveryException ex) {
			if (ex.isThrottled()) {
				this.queues.pause(job.getTaskName(), this.backOff.askedFor(ex));
			}
			return failed(greeting, context.getExecution().consecutiveFailures + 1, ex);
		}
	}

	private void send(Greeting greeting) {
		try {
			this.channels.get(greeting.channel())
				.sayHello(greeting.name(), greeting.id().toString(), greeting.createdAt());
		}
		catch (DeliveryException ex) {
			throw ex;
		}
		catch (RuntimeException ex) {
			// The flag is cleared, or it would keep the outcome from being stored.
			if (Thread.interrupted()) {
				throw DeliveryException.temporary("The attempt was cut off by a shutdown.", ex);
			}
			logger.error("Channel {} broke on greeting {}", greeting.channel(), greeting.id(), ex);
			throw DeliveryException.temporary("The channel broke. The log has the cause.", ex);
		}
	}

	private CompletionHandler<Void> failed(Greeting greeting, int attempt, DeliveryException failure) {
		String reason = StringUtils.truncate(String.valueOf(failure.getMessage()), MAX_REASON_LENGTH);
		logger.warn("Attempt {} at greeting {} on {} failed. {}", attempt, greeting.id(), greeting.channel(), reason);
		Optional<Duration> delay = this.backOff.after(attempt, failure);
		if (delay.isEmpty()) {
			String last = failure.isPermanent() ? reason : reason + " Gave up after " + attempt + " attempts.";
			return (done, operations) -> store(greeting, Status.FAILED, last, operations::remove);
		}
		return (done, operations) -> {
			Instant now = done.getTimeDone();
			ExecutionComplete asFailure = ExecutionComplete.failure(done.getExecution(), now, now, failure);
			store(greeting, Status.PENDING, reason, () -> operations.reschedule(asFailure, now.plus(delay.get())));
		};
	}

	private void store(Greeting greeting, Status status, @Nullable String reason, Runnable updateJob) {
		this.transactions.executeWithoutResult((transaction) -> {
			this.greetings.recordAttempt(greeting.id(), status, reason);
			// Last, because db-scheduler commits the connection after its own statement.
			updateJob.run();
		});
		this.meters.attempted(greeting.channel(), status);
	}

}
