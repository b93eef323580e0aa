package dev.beanwright.app.account;

import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.web.Page;
import dev.beanwright.infra.web.Problem;

/**
 * Manages accounts. Every method blocks on the database.
 */
@Service
class AccountService {

	private final Accounts accounts;

	private final Tokens tokens;

	private final JdbcAggregateOperations aggregates;

	private final TransactionOperations transactions;

	private final LocalTokenVerifier verifier;

	private final Audit audit;

	AccountService(Accounts accounts, Tokens tokens, JdbcAggregateOperations aggregates,
			TransactionOperations transactions, LocalTokenVerifier verifier, Audit audit) {
		this.accounts = accounts;
		this.tokens = tokens;
		this.aggregates = aggregates;
		this.transactions = transactions;
		this.verifier = verifier;
		this.audit = audit;
	}

	Account create(Caller caller, String username, String passwordHash, Role role) {
		try {
			Account account = this.accounts.reuseName(username, passwordHash, role) ? get(username)
					: this.aggregates.insert(Account.create(username, passwordHash, role));
			this.audit.report(caller.id(), "account-created", username + "/" + role);
			return account;
		}
		catch (DuplicateKeyException ex) {
			throw new Problem(HttpStatus.CONFLICT, "The username '" + username + "' is taken.");
		}
	}

	Account get(String username) {
		return find(username).orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no such account."));
	}

	/**
	 * Finds an account that the caller may change the password of.
	 */
	Account getChangeable(Caller caller, String username) {
		return caller.isAdmin() ? get(username) : find(username).filter((account) -> account.belongsTo(caller))
			.orElseThrow(
					() -> new Problem(HttpStatus.FORBIDDEN, "Only an admin may change another account's password."));
	}

	private Optional<Account> find(String username) {
		return Credentials.username(username).flatMap(this.accounts::findByUsername);
	}

	Page<Account> list(@Nullable String cursor, int limit) {
		String after = (cursor != null) ? Credentials.username(cursor).orElseThrow(Page::badCursor) : "";
		return Page.read(limit, (rows) -> this.accounts.findAfter(after, rows), Account::username);
	}

	void disable(Caller caller, String name) {
		String username = get(name).username();
		unlessLastAdmin(username, "disabled", () -> this.accounts.disable(username));
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "account-disabled", username);
	}

	void enable(Caller caller, String name) {
		String username = get(name).username();
		this.accounts.enable(username);
		this.audit.report(caller.id(), "account-enabled", username);
	}

	void changeRole(Caller caller, String name, Role role) {
		String username = get(name).username();
		if (role == Role.ADMIN) {
			this.accounts.changeRole(username, role);
		}
		else {
			unlessLastAdmin(username, "given another role", () -> this.accounts.changeRole(username, role));
		}
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "role-changed", username + "/" + role);
	}

	void changePassword(Caller caller, Account account, String passwordHash) {
		this.accounts.changePassword(account.username(), account.holder(), passwordHash);
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "password-changed", account.username());
	}

	void delete(Caller caller, String name) {
		String username = get(name).username();
		unlessLastAdmin(username, "deleted", () -> {
			this.accounts.markDeleted(username);
			this.tokens.deleteAllOf(username);
		});
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "account-deleted", username);
	}

	private void unlessLastAdmin(String username, String outcome, Runnable change) {
		this.transactions.executeWithoutResult((status) -> {
			if (this.accounts.lockEnabledAdmins().equals(List.of(username))) {
				throw new Problem(HttpStatus.CONFLICT, "The last enabled admin cannot be " + outcome + ".");
			}
			change.run();
		});
	}

}
