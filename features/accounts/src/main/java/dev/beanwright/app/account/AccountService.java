package dev.beanwright.app.account;

import java.util.List;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.domain.Limit;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.audit.Audit;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.error.ConflictException;
import dev.beanwright.infra.error.NotFoundException;

/**
 * Manages accounts.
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
		this.actors.confirm(actor);
		this.audit.report(actor.caller().id(), "account-created", username + "/" + role);
		try {
			return this.accounts.findLockedByUsername(username)
				.map((former) -> this.accounts.save(former.reuse(passwordHash, role)))
				.orElseGet(() -> this.aggregates.insert(Account.create(username, passwordHash, role)));
		}
		catch (DuplicateKeyException ex) {
			throw Account.taken(username);
		}
	}

	Account get(String name) {
		return Credentials.username(name)
			.flatMap(this.accounts::findByUsernameAndDeletedFalse)
			.orElseThrow(AccountService::noSuchAccount);
	}

	List<Account> listAfter(String username, int limit) {
		return this.accounts.findByUsernameGreaterThanAndDeletedFalseOrderByUsername(username, Limit.of(limit));
	}

	@Transactional
	void disable(Actor actor, String name) {
		Account account = lock(actor, name);
		requireAnotherAdmin(actor, account, "disabled");
		save(actor, account.disable(), "account-disabled", account.username());
	}

	@Transactional
	void enable(Actor actor, String name) {
		Account account = lock(actor, name);
		save(actor, account.enable(), "account-enabled", account.username());
	}

	@Transactional
	void changeRole(Actor actor, String name, Role role) {
		Account account = lock(actor, name);
		if (role != Role.ADMIN) {
			requireAnotherAdmin(actor, account, "given another role");
		}
		save(actor, account.changeRole(role), "role-changed", account.username() + "/" + role);
	}

	@Transactional
	Account changePassword(Actor actor, String name, String passwordHash) {
		Account account = lock(actor, name);
		if (!actor.caller().isAdmin() && !account.belongsTo(actor.caller())) {
			throw new AccessDeniedException("The account is another's");
		}
		return save(actor, account.changePassword(passwordHash), "password-changed", account.username());
	}

	@Transactional
	void delete(Actor actor, String name) {
		Account account = lock(actor, name);
		requireAnotherAdmin(actor, account, "deleted");
		this.tokens.deleteAllOf(account.username());
		save(actor, account.delete(), "account-deleted", account.username());
	}

	private Account lock(Actor actor, String name) {
		this.actors.confirm(actor);
		return Credentials.username(name)
			.flatMap(this.accounts::findLockedByUsername)
			.filter((account) -> !account.deleted())
			.orElseThrow(AccountService::noSuchAccount);
	}

	// An admin with no local account is still there afterwards.
	private void requireAnotherAdmin(Actor actor, Account account, String outcome) {
		if (actor.isLocal()
				&& !this.accounts.existsByRoleAndEnabledTrueAndUsernameNot(Role.ADMIN, account.username())) {
			throw new ConflictException("The last enabled admin cannot be " + outcome + ".");
		}
	}

	private Account save(Actor actor, Account changed, String action, String target) {
		this.events.publishEvent(new RightsChanged());
		this.audit.report(actor.caller().id(), action, target);
		return this.accounts.save(changed);
	}

	private static NotFoundException noSuchAccount() {
		return new NotFoundException("There is no such account.");
	}

}
