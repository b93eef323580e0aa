package dev.beanwright.app.account;

import java.util.List;
import java.util.Optional;

import org.springframework.data.jdbc.repository.query.Modifying;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.repository.Repository;

interface Accounts extends Repository<Account, String> {

	Optional<Account> findByUsername(String username);

	@Query("select * from account where username > :after order by username limit :limit")
	List<Account> findAfter(String after, int limit);

	// The lock makes two admins who disable each other take turns.
	@Query("select username from account where role = 'ADMIN' and enabled order by username for update")
	List<String> lockEnabledAdmins();

	@Modifying
	@Query("update account set enabled = false, generation = generation + 1 where username = :username")
	void disable(String username);

	@Modifying
	@Query("update account set enabled = true where username = :username")
	void enable(String username);

	@Modifying
	@Query("update account set password_hash = :passwordHash, generation = generation + 1 where username = :username")
	void changePassword(String username, String passwordHash);

}
