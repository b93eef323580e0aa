package dev.beanwright.app.greeting.delivery;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.infra.job.JobQueues;

/**
 * Fails the pending greetings of channels that are gone from the settings. No queue would
 * ever take their jobs.
 */
@Component
class RemovedChannelSweeper {

	private static final Logger logger = LoggerFactory.getLogger(RemovedChannelSweeper.class);

	private static final int BATCH = 1000;

	private final JobQueues jobs;

	private final Greetings greetings;

	private final DeliveryMeters meters;

	RemovedChannelSweeper(JobQueues jobs, Greetings greetings, DeliveryMeters meters) {
		this.jobs = jobs;
		this.greetings = greetings;
		this.meters = meters;
	}

	@Scheduled(initialDelay = 2, fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
	@Transactional
	void sweep() {
		List<String> ids = this.jobs.removeAbandoned(DeliveryQueues.PREFIX, BATCH);
		ids.forEach((id) -> this.greetings.failForRemovedChannel(UUID.fromString(id)));
		if (!ids.isEmpty()) {
			this.meters.abandoned(ids.size());
			logger.warn("{} greetings failed because their channel is no longer configured", ids.size());
		}
	}

}
