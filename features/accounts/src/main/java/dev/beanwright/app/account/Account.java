package dev.beanwright.app.account;

import org.springframework.data.annotation.Id;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.error.ConflictException;

/**
 * A local account.
 *
 * @param generation rises when the account is disabled or its password changes. A token
 * works only for the generation whose password was checked, even if the two race.
 * @param holder 1 for the first account of this name, and one more after each deletion
 * @param deleted whether the row is kept only for its name and holder
 */
record Account(@Id String username, String passwordHash, Role role, boolean enabled, int generation, int holder,
		boolean deleted) {

	static Account create(String username, String passwordHash, Role role) {
		return new Account(username, passwordHash, role, true, 0, 1, false);
	}

	Account enable() {
		return new Account(this.username, this.passwordHash, this.role, true, this.generation, this.holder, false);
	}

	Account disable() {
		return new Account(this.username, this.passwordHash, this.role, false, this.generation + 1, this.holder, false);
	}

	Account changeRole(Role role) {
		return new Account(this.username, this.passwordHash, role, this.enabled, this.generation, this.holder, false);
	}

	Account changePassword(String hash) {
		return new Account(this.username, hash, this.role, this.enabled, this.generation + 1, this.holder, false);
	}

	Account delete() {
		return new Account(this.username, "", this.role, false, this.generation + 1, this.holder, true);
	}

	/**
	 * Gives a deleted account's name to its next holder.
	 */
	Account reuse(String passwordHash, Role role) {
		if (!this.deleted) {
			throw taken(this.username);
		}
		return new Account(this.username, passwordHash, role, true, this.generation, this.holder + 1, false);
	}

	static ConflictException taken(String username) {
		return new ConflictException("The username '" + username + "' is taken.");
	}

	/**
	 * Gives the id under which an account's data is stored. No two accounts ever share
	 * one, so a name that is used again inherits nothing, in any feature's tables.
	 */
	static String callerId(String username, int holder) {
		return (holder == 1) ? username : username + "#" + holder;
	}

	static String usernameOf(Caller caller) {
		return caller.id().split("#", 2)[0];
	}

	boolean belongsTo(Caller caller) {
		return caller.id().equals(callerId(this.username, this.holder));
	}

	@Override
	public String toString() {
		return "Account[" + this.username + "]";
	}

}
