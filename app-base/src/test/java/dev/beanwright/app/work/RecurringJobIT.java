package dev.beanwright.app.work;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.infra.job.JobQueues;

import static org.assertj.core.api.Assertions.assertThat;

class RecurringJobIT {

	private static final List<Long> SECONDS = new CopyOnWriteArrayList<>();

	@Test
	void eachRunIsOnOneOfTheInstances() {
		List<String> database = Database.POSTGRES.create();
		String[] settings = { "--spring.main.sources=" + EverySecond.class.getName(),
				"--hello.jobs.poll-interval=20ms" };
		try (RunningApp first = RunningApp.start(database, settings);
				RunningApp second = RunningApp.start(database, settings)) {
			SECONDS.clear();
			Patience.eventually().until(() -> SECONDS.size() >= 3);
		}
		assertThat(SECONDS).doesNotHaveDuplicates();
	}

	static class EverySecond {

		EverySecond(JobQueues queues) {
			queues.schedule("tick", "* * * * * *", ZoneOffset.UTC, () -> SECONDS.add(Instant.now().getEpochSecond()));
		}

	}

}
