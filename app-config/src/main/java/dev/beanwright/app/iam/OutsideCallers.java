package dev.beanwright.app.iam;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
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
 * Decides whom an outside access token stands for, and whether it was meant for this
 * service.
 */
final class OutsideCallers {

	private static final Logger logger = LoggerFactory.getLogger(OutsideCallers.class);

	// No local username has a colon, so an outside "admin" is never the local one.
	private static final String ID_PREFIX = "iam:";

	private static final Pattern SUBJECT = Pattern.compile("\\P{C}{1,255}");

	private final List<String> audiences;

	private final String requiredScope;

	/**
	 * Takes the rules for one source of tokens.
	 * @param ownAudiences the source's own setting, which replaces {@code iam.audience}
	 */
	OutsideCallers(String source, List<String> ownAudiences, IamProperties settings) {
		this.audiences = (ownAudiences.isEmpty() && !settings.audience().isEmpty()) ? List.of(settings.audience())
				: ownAudiences;
		this.requiredScope = settings.requiredScope();
		if (this.audiences.isEmpty()) {
			logger.warn("iam.audience is not set, so {} that were issued for other services are accepted too", source);
		}
	}

	Caller admit(@Nullable Object subject, List<String> audience, Collection<String> scopes) {
		if (!this.audiences.isEmpty() && Collections.disjoint(this.audiences, audience)) {
			throw new BadCredentialsException("The token's audience is " + audience + ", not " + this.audiences);
		}
		if (!(subject instanceof String name) || !SUBJECT.matcher(name).matches()) {
			throw new BadCredentialsException("The token names no usable subject");
		}
		if (!this.requiredScope.isEmpty() && !scopes.contains(this.requiredScope)) {
			throw new Problem(HttpStatus.FORBIDDEN, "The token lacks the scope '" + this.requiredScope + "'.",
					new InsufficientAuthenticationException("The token's scopes are " + scopes))
				.withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"insufficient_scope\"");
		}
		return new Caller(ID_PREFIX + name, Role.USER);
	}

	// A wrong client secret included, this is never the caller's fault.
	static Problem unreachable(Throwable cause) {
		return Problem.unavailable("The identity server cannot be asked. Try again shortly.", cause);
	}

}
