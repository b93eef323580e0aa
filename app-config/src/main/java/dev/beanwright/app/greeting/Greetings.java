package dev.beanwright.app.greeting;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

public interface Greetings extends Repository<Greeting, UUID> {

	// Declared, since the inherited findById would wrap one select in a transaction.
	@Query("select * from greeting where id = :id")
	Optional<Greeting> find(UUID id);

	Optional<Greeting> findByOwnerAndIdempotencyKey(String owner, String idempotencyKey);

	@Query("select * from greeting where seq < :before order by seq desc limit :limit")
	List<Greeting> findBefore(long before, int limit);

	// H2 reads in index order only if the sort names the index's first column too.
	@Query("select * from greeting where owner = :owner and seq < :before order by owner, seq desc limit :limit")
	List<Greeting> findOwnedBefore(String owner, long before, int limit);

	@Modifying
	@Query("update greeting set status = 'PENDING' where id = :id and status = 'FAILED'")
	boolean reopen(UUID id);

	// Once delivered, always delivered, even if a second worker reports a failure later.
	@Modifying
	@Query("""
			update greeting set status = :status, attempts = attempts + 1, failure_reason = :failureReason
			where id = :id and status <> 'DELIVERED'""")
	void recordAttempt(UUID id, Greeting.Status status, @Nullable String failureReason);

	@Modifying
	@Query("""
			update greeting
			set status = 'FAILED', failure_reason = concat('The channel ''', channel, ''' is no longer configured.')
			where id = :id and status = 'PENDING'""")
	void failForRemovedChannel(UUID id);

}
