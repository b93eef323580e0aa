package dev.beanwright.app.greeting;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.beanwright.infra.web.Page;

/**
 * Writes a position in the history as text. The prefix leaves room for other forms.
 */
final class Cursors {

	private static final Pattern FORM = Pattern.compile("seq-(\\d{1,18})");

	private Cursors() {
	}

	static String encode(long seq) {
		return "seq-" + seq;
	}

	static long decode(String cursor) {
		Matcher matcher = FORM.matcher(cursor);
		if (!matcher.matches()) {
			throw Page.badCursor();
		}
		return Long.parseLong(matcher.group(1));
	}

}
