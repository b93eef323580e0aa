package dev.beanwright.app.account;

import org.springframework.data.annotation.Id;

import dev.beanwright.app.security.Role;

/**
 * A local account.
 *
 * @param generation rises when the account is disabled or its password changes. A token
 * works only for the generation whose password was checked, even if the two race.
 */
record Account(@Id String username, String passwordHash, Role role, boolean enabled, int generation) {

	static Account create(String username, String passwordHash, Role role) {
		return new Account(username, passwordHash, role, true, 0);
	}

	@Override
	public String toString() {
		return "Account[" + this.username + "]";
	}

}
