package dev.beanwright.app.greeting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.beanwright.infra.web.Problem;

/**
 * The header {@code Idempotency-Key}. Its specification writes the key in quotes and many
 * clients do not, so both spellings are one key.
 *
 * @param sent the header as it arrived
 * @param bare the key itself, as it is stored
 */
record IdempotencyKey(String sent, String bare) {

	private static final Pattern PRINTABLE = Pattern.compile("\\p{Print}{1,255}");

	private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\]){1,255})\"");

	static IdempotencyKey parse(String header) {
		Matcher quoted = QUOTED.matcher(header);
		String bare = quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : header;
		if (!PRINTABLE.matcher(bare).matches()) {
			throw Problem.badRequest("'Idempotency-Key' must be 1 to 255 printable ASCII characters.");
		}
		return new IdempotencyKey(header, bare);
	}

	/**
	 * Gives the other form in which the table may hold this key: a database from before
	 * schema V5 has keys as they were sent.
	 */
	String quoted() {
		return '"' + this.bare.replaceAll("[\"\\\\]", "\\\\$0") + '"';
	}

}
