package dev.beanwright.app.security;

/**
 * Whoever sent a request with a valid bearer token.
 *
 * @param id the name under which their data is stored
 * @param role what they may do
 */
public record Caller(String id, Role role) {

	public boolean isAdmin() {
		return this.role == Role.ADMIN;
	}

	public boolean mayAccess(String owner) {
		return isAdmin() || this.id.equals(owner);
	}

}
