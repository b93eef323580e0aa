package dev.beanwright.app.greeting.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.stereotype.Component;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.Greeting.Status;
import dev.beanwright.infra.job.JobQueue;

/**
 * Counts what becomes of deliveries on this instance.
 */
@Component
class DeliveryMeters {

	private final MeterRegistry meters;

	private final Counter abandoned;

	DeliveryMeters(MeterRegistry meters, Channels channels) {
		this.meters = meters;
		this.abandoned = Counter.builder("hello.delivery.abandoned")
			.description("Greetings that failed because their channel was removed")
			.register(meters);
		// An alert on a rise misses the first failure unless the series starts at zero.
		for (String channel : channels.names()) {
			for (Status status : Status.values()) {
				attempts(channel, status);
			}
		}
	}

	void watchBacklog(String channel, JobQueue queue) {
		Gauge.builder("hello.delivery.backlog", queue::recentSize)
			.description("Pending greetings, on all instances")
			.tag("channel", channel)
			.register(this.meters);
	}

	void attempted(String channel, Status status) {
		attempts(channel, status).increment();
	}

	void abandoned(int greetings) {
		this.abandoned.increment(greetings);
	}

	private Counter attempts(String channel, Status status) {
		String outcome = switch (status) {
			case DELIVERED -> "delivered";
			case PENDING -> "postponed";
			case FAILED -> "failed";
		};
		return this.meters.counter("hello.delivery.attempts", "channel", channel, "outcome", outcome);
	}

}
