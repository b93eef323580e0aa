package dev.beanwright.app.account;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;

interface Tokens extends Repository<Token, UUID> {

	Optional<Token> findById(UUID id);

	@Modifying
	@Query("delete from token where id = :id")
	boolean remove(UUID id);

	@Query("""
			select account.username, account.holder, account.role, token.expires_at
			from token join account on account.username = token.username and account.generation = token.generation
			where token.secret_hash = :secretHash and account.enabled""")
	Optional<Grant> findGrant(String secretHash);

	@Modifying
	@Query("delete from token where expires_at < :now")
	void deleteExpired(Instant now);

	@Modifying
	@Query("delete from token where username = :username")
	void deleteAllOf(String username);

	record Grant(String username, int holder, Role role, Instant expiresAt) {

		Optional<Caller> callerAt(Instant now) {
			return this.expiresAt.isAfter(now)
					? Optional.of(new Caller(Account.callerId(this.username, this.holder), this.role))
					: Optional.empty();
		}

	}

}
