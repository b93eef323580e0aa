package dev.beanwright.wiring.setting;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the keys in a text with placeholders.
 */
public final class Placeholders {

	// A key that is put together from another key's value would give that value away.
	private static final Pattern KEY = Pattern.compile("\\$\\{([^${}:]+)[:}]");

	private Placeholders() {
	}

	public static List<String> keysIn(String text) {
		return KEY.matcher(text).results().map((match) -> match.group(1)).distinct().toList();
	}

}
