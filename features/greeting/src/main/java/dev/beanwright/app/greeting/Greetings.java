package dev.beanwright.app.greeting;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlParameterValue;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import dev.beanwright.app.greeting.Greeting.Status;

/**
 * The table of greetings. Nearly every request reads or writes it, so it maps its own
 * rows. For the quieter tables, Spring Data's convenience is worth its CPU time.
 */
@Repository
public class Greetings {

	private final JdbcClient jdbc;

	Greetings(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	void insert(Greeting greeting) {
		this.jdbc.sql("""
				insert into greeting
				(id, owner, idempotency_key, name, channel, status, attempts, failure_reason, created_at)
				values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
			.params(greeting.id(), greeting.owner(), text(greeting.idempotencyKey()), greeting.name(),
					greeting.channel(), greeting.status().name(), greeting.attempts(), text(greeting.failureReason()),
					greeting.createdAt().atOffset(ZoneOffset.UTC))
			.update();
	}

	public Optional<Greeting> find(UUID id) {
		return select("where id = ?", id).optional();
	}

	Optional<Greeting> findByIdempotencyKey(String owner, IdempotencyKey key) {
		// If both spellings are there, each was sent for a greeting of its own.
		return select("""
				where owner = ? and idempotency_key = ?
				union all select * from greeting where owner = ? and idempotency_key = ?""", owner, key.bare(), owner,
				key.quoted())
			.list()
			.stream()
			.max(Comparator.comparing((greeting) -> key.sent().equals(greeting.idempotencyKey())));
	}

	List<Greeting> findBefore(long before, int limit) {
		return select("where seq < ? order by seq desc limit ?", before, limit).list();
	}

	public List<Greeting> findOwnedBefore(String owner, long before, int limit) {
		// H2 reads in index order only if the sort names the index's first column too.
		return select("where owner = ? and seq < ? order by owner, seq desc limit ?", owner, before, limit).list();
	}

	void delete(UUID id) {
		this.jdbc.sql("delete from greeting where id = ?").param(id).update();
	}

	/**
	 * Deletes up to {@code limit} of the oldest greetings that are no longer pending.
	 */
	public int deleteSettledBefore(Instant time, int limit) {
		List<@Nullable UUID> ids = this.jdbc
			.sql("select id from greeting where created_at < ? and status <> 'PENDING' order by created_at limit ?")
			.params(time.atOffset(ZoneOffset.UTC), limit)
			.query(UUID.class)
			.list();
		// The status again, since a retry may have come between the two statements.
		return ids.isEmpty() ? 0
				: this.jdbc.sql("delete from greeting where id in (:ids) and status <> 'PENDING'")
					.param("ids", ids)
					.update();
	}

	boolean reopen(UUID id) {
		return this.jdbc.sql("update greeting set status = 'PENDING' where id = ? and status = 'FAILED'")
			.param(id)
			.update() == 1;
	}

	public void recordAttempt(UUID id, Status status, @Nullable String failureReason) {
		// A worker that was taken for dead may still report. Only its success counts
		// then: anything else could reopen a greeting whose job is gone.
		this.jdbc.sql("""
				update greeting set status = ?, attempts = attempts + 1, failure_reason = ?
				where id = ? and (status = 'PENDING' or ?)""")
			.params(status.name(), text(failureReason), id, status == Status.DELIVERED)
			.update();
	}

	public void failForRemovedChannel(UUID id) {
		this.jdbc.sql("""
				update greeting
				set status = 'FAILED', failure_reason = concat('The channel ''', channel, ''' is no longer configured.')
				where id = ? and status = 'PENDING'""").param(id).update();
	}

	private JdbcClient.MappedQuerySpec<Greeting> select(String condition, Object... values) {
		return this.jdbc.sql("select * from greeting " + condition).params(values).query((row, index) -> read(row));
	}

	static Greeting read(ResultSet row) throws SQLException {
		return new Greeting(row.getObject("id", UUID.class), row.getLong("seq"), row.getString("owner"),
				row.getString("idempotency_key"), row.getString("name"), row.getString("channel"),
				Status.valueOf(row.getString("status")), row.getInt("attempts"), row.getString("failure_reason"),
				row.getObject("created_at", OffsetDateTime.class).toInstant());
	}

	// Given a null with no type, Spring may ask the database for the type.
	private static SqlParameterValue text(@Nullable String value) {
		return new SqlParameterValue(Types.VARCHAR, value);
	}

}
