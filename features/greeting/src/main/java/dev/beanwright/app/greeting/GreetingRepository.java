package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

import org.springframework.data.domain.Limit;
import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.relational.core.sql.LockMode;
import org.springframework.data.relational.repository.Lock;
import org.springframework.data.repository.Repository;

import dev.beanwright.app.greeting.Greeting.Status;

interface GreetingRepository extends Repository<Greeting, UUID> {

	// The busiest query. The inherited method would wrap it in a transaction.
	@Query("select * from greeting where id = :id")
	Optional<Greeting> findOne(UUID id);

	@Lock(LockMode.PESSIMISTIC_WRITE)
	Optional<Greeting> findLockedById(UUID id);

	Optional<Greeting> findByOwnerAndIdempotencyKey(String owner, String idempotencyKey);

	List<Greeting> findBySeqLessThanOrderBySeqDesc(long before, Limit limit);

	// A derived query would have its limit as a literal. PostgreSQL then keeps one plan
	// for all owners, and looks for a rare one's rows among everyone's. Not every
	// database reads in index order unless the sort names all its columns.
	@Query("select * from greeting where owner = :owner and seq < :before order by owner, seq desc limit :limit")
	List<Greeting> findOwnedBefore(String owner, long before, int limit);

	List<Greeting> findByCreatedAtBeforeAndStatusNotOrderByCreatedAt(Instant time, Status spared, Limit limit);

	Greeting save(Greeting greeting);

	void deleteById(UUID id);

	// The status again, since a retry may have come after the ids were read.
	@Modifying
	@Query("delete from greeting where id in (:ids) and status <> 'PENDING'")
	int deleteIfSettled(List<UUID> ids);

}
