package dev.beanwright.app.greeting.delivery;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.GreetingQueued;
import dev.beanwright.infra.job.BackOff;
import dev.beanwright.infra.job.JobQueue;
import dev.beanwright.infra.job.JobQueues;

/**
 * One job queue for each channel, so that a slow or dead one holds up no other.
 */
@Component
class DeliveryQueues {

	static final String PREFIX = "deliver:";

	private final Map<String, JobQueue> queues = new HashMap<>();

	DeliveryQueues(Channels channels, JobQueues jobs, DeliveryJob job, DeliveryProperties settings,
			DeliveryMeters meters) {
		BackOff backOff = new BackOff(settings.maxAttempts(), settings.firstDelay(), settings.maxDelay());
		for (String channel : channels.names()) {
			JobQueue queue = jobs.create(PREFIX + channel, backOff, job);
			this.queues.put(channel, queue);
			meters.watchBacklog(channel, queue);
		}
	}

	@EventListener
	void enqueue(GreetingQueued greeting) {
		Objects.requireNonNull(this.queues.get(greeting.channel())).add(greeting.id().toString());
	}

}
