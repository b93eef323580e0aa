package dev.beanwright.wiring.recording;

import java.util.List;
import java.util.regex.Pattern;

import org.springframework.util.ClassUtils;

/**
 * Names as people read and type them.
 */
public final class Names {

	private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])");

	private static final Pattern JAVA_NAME = Pattern
		.compile("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*");

	private static final int MAX_LISTED = 8;

	private Names() {
	}

	/** Drops the package from every class name in a text. */
	public static String shorten(String text) {
		return PACKAGE.matcher(text).replaceAll("");
	}

	public static boolean isJavaName(String text) {
		return JAVA_NAME.matcher(text).matches();
	}

	public static String simple(String className) {
		return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
	}

	/** Tells whether a text names a class: simply, with its outer class, or in full. */
	public static boolean denotes(String text, String className) {
		String dotted = className.replace('$', '.');
		String wanted = text.replace('$', '.');
		return dotted.endsWith(wanted) && (dotted.equals(wanted) || simple(className).equals(wanted)
				|| ClassUtils.getShortName(className).equals(wanted));
	}

	public static String list(List<String> names) {
		return names.isEmpty() ? "nothing" : String.join(", ", names);
	}

	/** Lists the first few names, and counts the rest. */
	public static String some(List<String> names) {
		return (names.size() <= MAX_LISTED) ? list(names)
				: list(names.subList(0, MAX_LISTED)) + " and " + (names.size() - MAX_LISTED) + " more";
	}

}
