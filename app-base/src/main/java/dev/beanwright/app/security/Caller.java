package dev.beanwright.app.security;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

import org.springframework.security.core.AuthenticatedPrincipal;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;

/**
 * Whoever sent a request. A controller method gets it by a parameter of this type.
 *
 * @param id the name under which their data is stored
 * @param role what they may do
 * @param authorities the names of their Spring Security authorities, such as
 * {@code SCOPE_orders:write}. They include the role's own.
 */
public record Caller(String id, Role role, Set<String> authorities) implements AuthenticatedPrincipal {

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

	/**
	 * Gives the caller of any authentication, such as one that a test has made up.
	 */
	public static Caller of(Authentication authentication) {
		if (authentication.getPrincipal() instanceof Caller caller) {
			return caller;
		}
		Set<String> authorities = AuthorityUtils.authorityListToSet(authentication.getAuthorities());
		return new Caller(authentication.getName(), authorities.contains("ROLE_" + Role.ADMIN) ? Role.ADMIN : Role.USER,
				authorities);
	}

	@Override
	public String getName() {
		return this.id;
	}

	public boolean isAdmin() {
		return this.role == Role.ADMIN;
	}

	public boolean mayAccess(String owner) {
		return isAdmin() || this.id.equals(owner);
	}

}
