package dev.beanwright.app.support.greeting;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;

import org.springframework.jdbc.core.simple.JdbcClient;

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
		this.app.bean(JdbcClient.class)
			.sql("""
					insert into greeting (id, owner, idempotency_key, name, channel, status, attempts, created_at)
					values (?, ?, ?, 'Row', ?, ?, 1, ?)""")
			.params(id, owner, key, channel, status, createdAt.atOffset(ZoneOffset.UTC))
			.update();
		return id;
	}

}
