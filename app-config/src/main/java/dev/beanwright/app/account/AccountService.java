package dev.beanwright.app.account;

import java.util.List;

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

	private final JdbcAggregateOperations aggregates;

	private final TransactionOperations transactions;

	private final LocalTokenVerifier verifier;

	private final Audit audit;

	AccountService(Accounts accounts, JdbcAggregateOperations aggregates, TransactionOperations transactions,
			LocalTokenVerifier verifier, Audit audit) {
		this.accounts = accounts;
		this.aggregates = aggregates;
		this.transactions = transactions;
		this.verifier = verifier;
		this.audit = audit;
	}

	Account create(Caller caller, String username, String passwordHash, Role role) {
		try {
			Account account = this.aggregates.insert(Account.create(username, passwordHash, role));
			this.audit.report(caller.id(), "account-created", username + "/" + role);
			return account;
		}
		catch (DuplicateKeyException ex) {
			throw new Problem(HttpStatus.CONFLICT, "The username '" + username + "' is taken.");
		}
	}

	Account get(String username) {
		return Credentials.username(username)
			.flatMap(this.accounts::findByUsername)
			.orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no such account."));
	}

	Page<Account> list(@Nullable String cursor, int limit) {
		String after = (cursor != null) ? Credentials.username(cursor).orElseThrow(Page::badCursor) : "";
		return Page.read(limit, (rows) -> this.accounts.findAfter(after, rows), Account::username);
	}

	void disable(Caller caller, String name) {
		String username = get(name).username();
		this.transactions.executeWithoutResult((status) -> {
			if (this.accounts.lockEnabledAdmins().equals(List.of(username))) {
				throw new Problem(HttpStatus.CONFLICT, "The last enabled admin cannot be disabled.");
			}
			this.accounts.disable(username);
		});
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "account-disabled", username);
	}

	void enable(Caller caller, String name) {
		String username = get(name).username();
		this.accounts.enable(username);
		this.audit.report(caller.id(), "account-enabled", username);
	}

	void changePassword(Caller caller, String name, String passwordHash) {
		String username = get(name).username();
		this.accounts.changePassword(username, passwordHash);
		this.verifier.forgetAll();
		this.audit.report(caller.id(), "password-changed", username);
	}

}
