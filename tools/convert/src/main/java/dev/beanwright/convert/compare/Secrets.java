package dev.beanwright.convert.compare;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.convert.observe.Heap;

/**
 * Keeps values that look secret out of a report.
 */
final class Secrets {

	private static final String WORDS = "passw(or)?d|passphrase|\\bpass\\b|pwd|secret|token|credential|authorization"
			+ "|(api|access|private|signing|encryption|license)[._-]?key";

	private static final Pattern NAME = Pattern.compile("(?i)" + WORDS + "|key]?$");

	private static final Pattern IN_TEXT = Pattern.compile("(?i)(?<lead>(" + WORDS
			+ ")\\w*\\s*=\\s*|://[^/:@\\s]*:(?=\\S*@)|:thin:\\w+/|\\b(Bearer|Basic) )[^\\s;&\"]*[^\\s;&\"]");

	private static final Pattern OBJECT = Pattern.compile("null|absent|(a separate|the bean|the same object as) .*");

	private static final String HIDDEN = "(hidden)";

	private static final int SHORTEST = 4;

	private static final int LONGEST_SHOWN = 300;

	/** A secret is one wherever it turns up, so those in telling fields are collected. */
	private final Set<String> known = new HashSet<>();

	Secrets(Heap... heaps) {
		for (Heap heap : heaps) {
			Stream.concat(Stream.of(heap.roots()), heap.nodes().stream().map(Heap.Node::parts))
				.forEach((parts) -> parts.forEach((step, part) -> collect(step, heap.nodes().get(part))));
		}
	}

	private void collect(String step, Heap.Node node) {
		String value = node.value();
		if (value != null && value.length() >= SHORTEST && node.type().matches("java.lang.String|char\\[]")
				&& NAME.matcher(step).find()) {
			this.known.add(value);
		}
	}

	static String hideWithin(String text) {
		return IN_TEXT.matcher(text).replaceAll("${lead}" + HIDDEN);
	}

	/** The value as it may be shown, on one line. */
	String hide(String path, String value) {
		if (OBJECT.matcher(value).matches()) {
			return hideWithin(value);
		}
		if (NAME.matcher(path).find() || value.contains("PRIVATE KEY")
				|| this.known.stream().anyMatch(value::contains)) {
			return HIDDEN;
		}
		String shown = hideWithin(value).replace("\n", "\\n").replaceAll("\\p{Cntrl}", "?");
		return (shown.length() > LONGEST_SHOWN) ? shown.substring(0, LONGEST_SHOWN) + "..." : shown;
	}

}
