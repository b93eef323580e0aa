package dev.beanwright.app.account;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

import dev.beanwright.app.security.Role;

interface Tokens extends Repository<Token, UUID> {

	Optional<Token> findById(UUID id);

	void deleteById(UUID id);

	@Query("""
			select account.username, account.role, token.expires_at
			from token join account on account.username = token.username and account.generation = token.generation
			where token.secret_hash = :secretHash and account.enabled""")
	Optional<Grant> findGrant(String secretHash);

	@Modifying
	@Query("delete from token where username = :username and expires_at < :now")
	void deleteExpired(String username, Instant now);

	record Grant(String username, Role role, Instant expiresAt) {
	}

}
