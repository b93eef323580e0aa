package dev.beanwright.app.account;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

/**
 * What a username and a password may be.
 */
final class Credentials {

	static final String USERNAME_RULE = "1 to 64 ASCII letters, digits and . _ @ -, the first a letter or digit";

	static final String PASSWORD_RULE = "at least 8 characters, at most 72 bytes of UTF-8, and free of control characters";

	static final String USERNAME_FORM = "[A-Za-z0-9][\\w.@-]{0,63}";

	private static final Pattern USERNAME = Pattern.compile(USERNAME_FORM);

	private static final Pattern PASSWORD = Pattern.compile("[^\\p{Cc}\\p{Cs}]{8,}");

	// bcrypt ignores whatever follows.
	private static final int MAX_PASSWORD_BYTES = 72;

	private Credentials() {
	}

	/**
	 * Returns the form in which a username is stored, or nothing if it cannot be one.
	 */
	static Optional<String> username(@Nullable String text) {
		return Optional.ofNullable(text)
			.filter(USERNAME.asMatchPredicate())
			.map((name) -> name.toLowerCase(Locale.ROOT));
	}

	static boolean isPassword(String text) {
		return fitsHash(text) && PASSWORD.matcher(text).matches();
	}

	static boolean fitsHash(String password) {
		return password.getBytes(StandardCharsets.UTF_8).length <= MAX_PASSWORD_BYTES;
	}

}
