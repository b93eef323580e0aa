package dev.beanwright.app.security;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * Whoever sent a request with a valid bearer token.
 *
 * @param id the name under which their data is stored
 * @param role what they may do
 * @param authorities the names of their Spring Security authorities, such as
 * {@code SCOPE_orders:write}. They include the role's own.
 */
public record Caller(String id, Role role, Set<String> authorities) {

	// Only the role makes an admin, whatever a token calls its own roles and scopes.
	public Caller {
		Set<String> all = new TreeSet<>(authorities);
		all.remove("ROLE_" + Role.ADMIN);
		all.add("ROLE_" + role);
		authorities = Collections.unmodifiableSet(all);
	}

	public Caller(String id, Role role) {
		this(id, role, Set.of());
	}

	public boolean isAdmin() {
		return this.role == Role.ADMIN;
	}

	public boolean mayAccess(String owner) {
		return isAdmin() || this.id.equals(owner);
	}

}
