package dev.beanwright.app.iam;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.InsufficientAuthenticationException;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.web.Problem;

/**
 * Decides whom an outside access token stands for, whether it was meant for this service,
 * and which rights it carries.
 */
final class OutsideCallers {

	static final String SCOPE_PREFIX = "SCOPE_";

	private static final Logger logger = LoggerFactory.getLogger(OutsideCallers.class);

	// No local username has a colon, so an outside "admin" is never the local one.
	private static final String ID_PREFIX = "iam:";

	private static final Pattern SUBJECT = Pattern.compile("\\P{C}{1,255}");

	private final List<String> audiences;

	private final String scopePrefix;

	private final IamProperties settings;

	/**
	 * Takes the rules for one source of tokens.
	 * @param ownAudiences the source's own setting, which replaces {@code iam.audience}
	 */
	OutsideCallers(String source, List<String> ownAudiences, String scopePrefix, IamProperties settings) {
		this.audiences = (ownAudiences.isEmpty() && !settings.audience().isEmpty()) ? List.of(settings.audience())
				: ownAudiences;
		this.scopePrefix = scopePrefix;
		this.settings = settings;
		if (this.audiences.isEmpty()) {
			logger.warn("iam.audience is not set, so {} that were issued for other services are accepted too", source);
		}
	}

	Caller admit(@Nullable Object subject, TokenClaims claims, Collection<String> scopeAuthorities) {
		if (!this.audiences.isEmpty() && Collections.disjoint(this.audiences, claims.audience())) {
			throw new BadCredentialsException(
					"The token's audience is " + claims.audience() + ", not " + this.audiences);
		}
		if (!(subject instanceof String name) || !SUBJECT.matcher(name).matches()) {
			throw new BadCredentialsException("The token names no usable subject");
		}
		requireScope(scopeAuthorities);
		List<String> roles = this.settings.rolesClaim().isEmpty() ? List.of() : claims.list(this.settings.rolesClaim());
		Set<String> authorities = new HashSet<>(scopeAuthorities);
		roles.forEach((role) -> authorities.add("ROLE_" + role));
		return new Caller(ID_PREFIX + name, roles.contains(this.settings.adminRole()) ? Role.ADMIN : Role.USER,
				authorities);
	}

	private void requireScope(Collection<String> authorities) {
		String scope = this.settings.requiredScope();
		if (!scope.isEmpty() && !authorities.contains(this.scopePrefix + scope)) {
			throw new Problem(HttpStatus.FORBIDDEN, "The token lacks the scope '" + scope + "'.",
					new InsufficientAuthenticationException("The token's authorities are " + authorities))
				.withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\"");
		}
	}

	// A wrong client secret included, this is never the caller's fault.
	static Problem unreachable(Throwable cause) {
		return Problem.unavailable("The identity server cannot be asked. Try again shortly.", cause);
	}

}
