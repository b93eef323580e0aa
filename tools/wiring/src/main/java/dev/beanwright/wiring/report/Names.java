package dev.beanwright.wiring.report;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Shortens text for people.
 */
public final class Names {

	private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])");

	private Names() {
	}

	/** Drops the package from every class name in a text. */
	public static String shorten(String text) {
		return PACKAGE.matcher(text).replaceAll("");
	}

	public static String list(List<String> names) {
		return names.isEmpty() ? "nothing" : String.join(", ", names);
	}

}
