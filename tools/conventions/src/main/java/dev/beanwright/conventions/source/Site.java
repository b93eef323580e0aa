package dev.beanwright.conventions.source;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A place in the sources.
 *
 * @param path the file, relative to the checked folder
 * @param line the line, from 1
 * @param owner the class or XML file that it belongs to
 * @param subject a name for the place that stays the same when lines move
 * @param suppressed the ids of the rules that the source turns off here
 */
public record Site(String path, int line, String owner, String subject,
		Set<String> suppressed) implements Comparable<Site> {

	private static final Pattern SUPPRESSION = Pattern.compile("\\bbeanwright:([a-z]+(?:-[a-z]+)*)");

	private static final Comparator<Site> ORDER = Comparator.comparing(Site::path)
		.thenComparingInt(Site::line)
		.thenComparing(Site::subject);

	/** The rule ids that a comment or a {@code SuppressWarnings} value names. */
	public static List<String> suppressionsIn(String text) {
		return SUPPRESSION.matcher(text).results().map((match) -> match.group(1)).toList();
	}

	public Site at(int line) {
		return new Site(this.path, line, this.owner, this.subject, this.suppressed);
	}

	public String location() {
		return this.path + ":" + this.line;
	}

	@Override
	public int compareTo(Site other) {
		return ORDER.compare(this, other);
	}

}
