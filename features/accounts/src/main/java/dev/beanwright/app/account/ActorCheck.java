package dev.beanwright.app.account;

import java.time.Clock;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

import dev.beanwright.app.security.Caller;

/**
 * Checks, within the transaction of a change, that its actor still may. The request's own
 * check can be out of date: its body may have come late, or another instance may have
 * taken the rights away. What is locked here stays true until the commit.
 */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class ActorCheck {

	private final Accounts accounts;

	private final Tokens tokens;

	private final Clock clock;

	ActorCheck(Accounts accounts, Tokens tokens, Clock clock) {
		this.accounts = accounts;
		this.tokens = tokens;
		this.clock = clock;
	}

	/**
	 * Refuses an actor who no longer has the role that the request began with.
	 */
	void confirm(Actor actor) {
		String tokenHash = actor.tokenHash();
		if (tokenHash == null) {
			// Nothing in this database gives or takes such a caller's rights.
			return;
		}
		this.accounts.lockAdminsAndOwnerOf(tokenHash);
		Caller now = this.tokens.findGrant(tokenHash)
			.flatMap((grant) -> grant.callerAt(this.clock.instant()))
			.orElseThrow(() -> new BadCredentialsException("The local token ended during the request"));
		if (actor.caller().isAdmin() && !now.isAdmin()) {
			throw new AccessDeniedException("The caller is no longer an admin");
		}
	}

}
