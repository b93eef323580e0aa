package dev.beanwright.infra.idempotency;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.function.Supplier;

import org.springframework.jdbc.core.simple.JdbcClient;

import dev.beanwright.infra.job.JobQueues;

/**
 * The table {@code idempotency_key}. It is plain SQL, so that this library needs no
 * Spring Data.
 */
final class StoredAnswers {

	private final JdbcClient jdbc;

	private final Clock clock;

	StoredAnswers(JdbcClient jdbc, JobQueues jobs, IdempotencyProperties settings, Clock clock) {
		this.jdbc = jdbc;
		this.clock = clock;
		jobs.schedule("idempotency-key-expiry", "0 0 * * * *", ZoneOffset.UTC,
				() -> deleteOlderThan(settings.retention()));
	}

	Optional<Answer> find(String owner, String key) {
		return this.jdbc.sql("select fingerprint, answer from idempotency_key where owner = ? and request_key = ?")
			.params(owner, key)
			.query((row, index) -> new Answer(row.getString(1), row.getString(2)))
			.optional();
	}

	// The key comes first, so that a repeat waits for its index, and does no work.
	Answer store(String owner, String key, String fingerprint, Supplier<String> work) {
		this.jdbc.sql("insert into idempotency_key (owner, request_key, fingerprint, created_at) values (?, ?, ?, ?)")
			.params(owner, key, fingerprint, OffsetDateTime.now(this.clock))
			.update();
		String json = work.get();
		this.jdbc.sql("update idempotency_key set answer = ? where owner = ? and request_key = ?")
			.params(json, owner, key)
			.update();
		return new Answer(fingerprint, json);
	}

	private void deleteOlderThan(Duration age) {
		this.jdbc.sql("delete from idempotency_key where created_at < ?")
			.param(OffsetDateTime.now(this.clock).minus(age))
			.update();
	}

	record Answer(String fingerprint, String json) {
	}

}
