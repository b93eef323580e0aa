package dev.beanwright.app.support.greeting;

import java.time.Instant;
import java.util.UUID;

import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.app.support.RunningApp;

/**
 * Writes greetings straight into the table, in states that the API would not leave them
 * in. They have no job.
 */
public record Rows(RunningApp app) {

	public UUID insert(String owner, String channel, String status) {
		return insert(owner, channel, status, Instant.now(), null);
	}

	public UUID insert(String owner, String channel, String status, Instant createdAt, String key) {
		UUID id = UUID.randomUUID();
		this.app.bean(Greetings.class)
			.insert(new Greeting(id, 0, owner, key, "Row", channel, Greeting.Status.valueOf(status), 1, null,
					createdAt));
		return id;
	}

}
