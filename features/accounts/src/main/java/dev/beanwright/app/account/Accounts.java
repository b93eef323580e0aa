package dev.beanwright.app.account;

import java.util.List;
import java.util.Optional;

import org.springframework.data.domain.Limit;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.relational.core.sql.LockMode;
import org.springframework.data.relational.repository.Lock;
import org.springframework.data.repository.Repository;

import dev.beanwright.app.security.Role;

interface Accounts extends Repository<Account, String> {

	Optional<Account> findByUsernameAndDeletedFalse(String username);

	@Lock(LockMode.PESSIMISTIC_WRITE)
	Optional<Account> findLockedByUsername(String username);

	List<Account> findByUsernameGreaterThanAndDeletedFalseOrderByUsername(String after, Limit limit);

	boolean existsByRoleAndEnabledTrueAndUsernameNot(Role role, String username);

	// The lock makes two admins who remove each other take turns.
	@Query("""
			select username from account
			where (role = 'ADMIN' and enabled) or username in (select username from token where secret_hash = :tokenHash)
			order by username for update""")
	List<String> lockAdminsAndOwnerOf(String tokenHash);

	Account save(Account account);

}
