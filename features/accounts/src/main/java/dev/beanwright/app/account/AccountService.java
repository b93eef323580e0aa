package dev.beanwright.app.account;

import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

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

	private final ActorCheck actors;

	private final ApplicationEventPublisher events;

	private final Audit audit;

	AccountService(Accounts accounts, Tokens tokens, JdbcAggregateOperations aggregates, ActorCheck actors,
			ApplicationEventPublisher events, Audit audit) {
		this.accounts = accounts;
		this.tokens = tokens;
		this.aggregates = aggregates;
		this.actors = actors;
		this.events = events;
		this.audit = audit;
	}

	@Transactional
	Account create(Actor actor, String username, String passwordHash, Role role) {
		Caller caller = this.actors.confirm(actor);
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
		return find(username).orElseThrow(AccountService::noSuchAccount);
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

	@Transactional
	void disable(Actor actor, String name) {
		Caller caller = this.actors.confirm(actor);
		String username = get(name).username();
		requireAnotherAdmin(actor, username, "disabled");
		this.accounts.disable(username);
		changed(caller, "account-disabled", username);
	}

	@Transactional
	void enable(Actor actor, String name) {
		Caller caller = this.actors.confirm(actor);
		String username = get(name).username();
		this.accounts.enable(username);
		changed(caller, "account-enabled", username);
	}

	@Transactional
	void changeRole(Actor actor, String name, Role role) {
		Caller caller = this.actors.confirm(actor);
		String username = get(name).username();
		if (role != Role.ADMIN) {
			requireAnotherAdmin(actor, username, "given another role");
		}
		this.accounts.changeRole(username, role);
		changed(caller, "role-changed", username + "/" + role);
	}

	@Transactional
	void changePassword(Actor actor, Account account, String passwordHash) {
		Caller caller = this.actors.confirm(actor);
		if (!this.accounts.changePassword(account.username(), account.holder(), passwordHash)) {
			throw noSuchAccount();
		}
		changed(caller, "password-changed", account.username());
	}

	@Transactional
	void delete(Actor actor, String name) {
		Caller caller = this.actors.confirm(actor);
		String username = get(name).username();
		requireAnotherAdmin(actor, username, "deleted");
		if (!this.accounts.markDeleted(username)) {
			throw noSuchAccount();
		}
		this.tokens.deleteAllOf(username);
		changed(caller, "account-deleted", username);
	}

	// An admin with no local account is still there afterwards.
	private void requireAnotherAdmin(Actor actor, String username, String outcome) {
		if (actor.isLocal() && this.accounts.findEnabledAdmins().equals(List.of(username))) {
			throw new Problem(HttpStatus.CONFLICT, "The last enabled admin cannot be " + outcome + ".");
		}
	}

	private void changed(Caller caller, String action, String target) {
		this.events.publishEvent(new RightsChanged());
		this.audit.report(caller.id(), action, target);
	}

	private static Problem noSuchAccount() {
		return new Problem(HttpStatus.NOT_FOUND, "There is no such account.");
	}

}
