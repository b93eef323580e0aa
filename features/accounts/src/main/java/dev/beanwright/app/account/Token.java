package dev.beanwright.app.account;

import java.time.Instant;
import java.util.UUID;

import org.springframework.data.annotation.Id;

/**
 * An issued token as it is stored: without the secret.
 */
record Token(@Id UUID id, String secretHash, String username, int generation, Instant expiresAt) {

	/**
	 * Starts every local token, so that one is never sent to another party to be checked.
	 */
	static final String PREFIX = "local_";

}
