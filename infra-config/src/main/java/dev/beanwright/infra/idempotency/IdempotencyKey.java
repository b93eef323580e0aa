package dev.beanwright.infra.idempotency;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.infra.web.Problem;

/**
 * The header {@code Idempotency-Key}. Its specification writes the key in quotes and many
 * clients do not, so both spellings are one key.
 *
 * @param sent the header as it arrived
 * @param bare the key itself, as it is stored
 */
public record IdempotencyKey(String sent, String bare) {

	/** The name of the header. */
	public static final String HEADER = "Idempotency-Key";

	private static final Pattern PRINTABLE = Pattern.compile("\\p{Print}{1,255}");

	private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\]){1,255})\"");

	public static IdempotencyKey parse(String header) {
		Matcher quoted = QUOTED.matcher(header);
		String bare = quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : header;
		if (!PRINTABLE.matcher(bare).matches()) {
			throw Problem.badRequest("'Idempotency-Key' must be 1 to 255 printable ASCII characters.");
		}
		return new IdempotencyKey(header, bare);
	}

	/**
	 * Gives the spellings of this key, the one that was sent first.
	 */
	public List<String> spellings() {
		return Stream.of(this.sent, this.bare, '"' + this.bare.replaceAll("[\"\\\\]", "\\\\$0") + '"')
			.distinct()
			.toList();
	}

}
