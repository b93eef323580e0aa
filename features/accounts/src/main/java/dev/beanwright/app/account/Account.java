package dev.beanwright.app.account;

import org.springframework.data.annotation.Id;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;

/**
 * A local account.
 *
 * @param generation rises when the account is disabled or its password changes. A token
 * works only for the generation whose password was checked, even if the two race.
 * @param holder 1 for the first account of this name, and one more after each deletion
 */
record Account(@Id String username, String passwordHash, Role role, boolean enabled, int generation, int holder) {

	static Account create(String username, String passwordHash, Role role) {
		return new Account(username, passwordHash, role, true, 0, 1);
	}

	/**
	 * Gives the id under which an account's data is stored. No two accounts ever share
	 * one, so a name that is used again inherits nothing, in any feature's tables.
	 */
	static String callerId(String username, int holder) {
		return (holder == 1) ? username : username + "#" + holder;
	}

	boolean belongsTo(Caller caller) {
		return caller.id().equals(callerId(this.username, this.holder));
	}

	@Override
	public String toString() {
		return "Account[" + this.username + "]";
	}

}
