package dev.beanwright.app.greeting.retention;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.config.FixedDelayTask;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.stereotype.Component;

import dev.beanwright.app.greeting.Greetings;

/**
 * Deletes old greetings in batches that each commit by themselves, so that requests never
 * wait for long. Instances need no leader: what one has deleted, another does not find.
 */
@Component
class RetentionSweeper implements SchedulingConfigurer {

	private static final Duration PAUSE = Duration.ofSeconds(1);

	private static final int BATCH = 500;

	// Other periodic work shares the thread, and must get its turn during a backlog.
	private static final int BATCHES_IN_A_ROW = 10;

	private final Greetings greetings;

	private final RetentionProperties settings;

	private final Clock clock;

	RetentionSweeper(Greetings greetings, RetentionProperties settings, Clock clock) {
		this.greetings = greetings;
		this.settings = settings;
		this.clock = clock;
	}

	@Override
	public void configureTasks(ScheduledTaskRegistrar tasks) {
		Duration retention = this.settings.retention();
		if (retention != null) {
			tasks.addFixedDelayTask(new FixedDelayTask(() -> sweep(retention), PAUSE, PAUSE));
		}
	}

	void sweep(Duration retention) {
		Instant cutoff = this.clock.instant().minus(retention);
		for (int batch = 0; batch < BATCHES_IN_A_ROW; batch++) {
			if (this.greetings.deleteSettledBefore(cutoff, BATCH) < BATCH) {
				return;
			}
		}
	}

}
