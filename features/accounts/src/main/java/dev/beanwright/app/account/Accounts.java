package dev.beanwright.app.account;

import java.util.List;
import java.util.Optional;

import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

import dev.beanwright.app.security.Role;

interface Accounts extends Repository<Account, String> {

	@Query("select * from account where username = :username and not deleted")
	Optional<Account> findByUsername(String username);

	@Query("select * from account where username > :after and not deleted order by username limit :limit")
	List<Account> findAfter(String after, int limit);

	// The lock makes two admins who remove each other take turns.
	@Query("""
			select username from account
			where (role = 'ADMIN' and enabled) or username in (select username from token where secret_hash = :tokenHash)
			order by username for update""")
	List<String> lockAdminsAndOwnerOf(String tokenHash);

	@Query("select username from account where role = 'ADMIN' and enabled")
	List<String> findEnabledAdmins();

	@Modifying
	@Query("update account set enabled = false, generation = generation + 1 where username = :username")
	void disable(String username);

	@Modifying
	@Query("update account set enabled = true where username = :username and not deleted")
	void enable(String username);

	@Modifying
	@Query("update account set role = :role where username = :username")
	void changeRole(String username, Role role);

	@Modifying
	@Query("""
			update account set password_hash = :passwordHash, generation = generation + 1
			where username = :username and holder = :holder and not deleted""")
	boolean changePassword(String username, int holder, String passwordHash);

	@Modifying
	@Query("""
			update account set deleted = true, enabled = false, password_hash = '', generation = generation + 1
			where username = :username and not deleted""")
	boolean markDeleted(String username);

	@Modifying
	@Query("""
			update account set deleted = false, enabled = true, password_hash = :passwordHash, role = :role,
			holder = holder + 1
			where username = :username and deleted""")
	boolean reuseName(String username, String passwordHash, Role role);

}
