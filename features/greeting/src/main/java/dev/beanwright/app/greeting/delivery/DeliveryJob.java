package dev.beanwright.app.greeting.delivery;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greeting.Status;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.hello.DeliveryException;
import dev.beanwright.infra.job.JobFailure;
import dev.beanwright.infra.job.JobHandler;
import dev.beanwright.infra.job.JobQueues;

/**
 * One attempt to deliver one greeting. If the process dies before the outcome is stored,
 * the job is still there and runs again.
 */
@Component
class DeliveryJob implements JobHandler {

	// A receiver's typing error should not park a greeting for years.
	private static final Duration LONGEST_RETRY_AFTER = Duration.ofDays(1);

	private final Greetings greetings;

	private final Channels channels;

	private final DeliveryMeters meters;

	private final JobQueues queues;

	DeliveryJob(Greetings greetings, Channels channels, DeliveryMeters meters, JobQueues queues) {
		this.greetings = greetings;
		this.channels = channels;
		this.meters = meters;
		this.queues = queues;
	}

	@Override
	public void run(String id) {
		this.greetings.find(UUID.fromString(id))
			.filter((found) -> found.status() == Status.PENDING)
			.ifPresent((greeting) -> {
				send(greeting);
				store(greeting, Status.DELIVERED, null);
			});
	}

	private void send(Greeting greeting) {
		try {
			this.channels.get(greeting.channel())
				.sayHello(greeting.name(), greeting.id().toString(), greeting.createdAt());
		}
		catch (DeliveryException ex) {
			Duration wait = Collections.min(List.of(ex.getRetryAfter(), LONGEST_RETRY_AFTER));
			if (ex.isThrottled()) {
				this.queues.pause(DeliveryQueues.PREFIX + greeting.channel(), wait);
			}
			String reason = String.valueOf(ex.getMessage());
			throw ex.isPermanent() ? JobFailure.permanent(reason) : JobFailure.retryAfter(reason, wait);
		}
		catch (RuntimeException ex) {
			throw JobFailure.temporary("The channel broke. The log has the cause.", ex);
		}
	}

	// The greeting shows the failure to its sender, who is also the one to retry it.
	@Override
	public boolean recordFailure(String id, String reason, boolean last) {
		this.greetings.find(UUID.fromString(id))
			.ifPresent((greeting) -> store(greeting, last ? Status.FAILED : Status.PENDING, reason));
		return true;
	}

	private void store(Greeting greeting, Status status, @Nullable String reason) {
		this.greetings.recordAttempt(greeting.id(), status, reason);
		this.meters.attempted(greeting.channel(), status);
	}

}
