package dev.beanwright.app.greeting.delivery;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Counts each channel's waiting jobs ahead of a scrape. Metrics matter most while the
 * database is away, so a scrape must never wait for it.
 */
@Component
class Backlogs {

	private final Map<String, Double> counts = new ConcurrentHashMap<>();

	private final DeliveryQueues queues;

	Backlogs(DeliveryQueues queues, MeterRegistry meters) {
		this.queues = queues;
		for (String channel : queues.byChannel().keySet()) {
			Gauge.builder("hello.delivery.backlog", () -> this.counts.getOrDefault(channel, Double.NaN))
				.description("Pending greetings, on all instances")
				.tag("channel", channel)
				.register(meters);
		}
	}

	@Scheduled(fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
	void count() {
		try {
			this.queues.byChannel().forEach((channel, queue) -> this.counts.put(channel, (double) queue.size()));
		}
		catch (RuntimeException ex) {
			// An old count would pass for the present one.
			this.counts.clear();
			throw ex;
		}
	}

}
