package dev.beanwright.newproject;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Changes to the text of files, written as {@code git diff} writes them but with no line
 * numbers. A line {@code -...} removes all up to the next line of its hunk.
 */
record Patch(String name, String text) {

	private static final Pattern FILE = Pattern.compile("(?ms)^--- (\\S+)\\n(?:\\+{3} (\\S+)\\n)?(.*?)(?=^--- |\\z)");

	private static final String NO_FILE = "/dev/null";

	private static final String ANY_LINES = "-...";

	/**
	 * Applies every hunk, each of which must fit in exactly one place.
	 * @param dropped files that have left the tree on purpose, and need no change
	 */
	void apply(Tree tree, Collection<String> dropped) {
		for (MatchResult file : FILE.matcher(this.text).results().toList()) {
			String from = file.group(1);
			String to = Objects.requireNonNullElse(file.group(2), from);
			if (from.equals(NO_FILE)) {
				tree.put(to, after(file.group(3)));
			}
			else if (!dropped.contains(from)) {
				Pattern.compile("(?m)^@@\\n")
					.splitAsStream(file.group(3))
					.filter((hunk) -> !hunk.isEmpty())
					.forEach((hunk) -> tree.put(from, change(from, tree.text(from), hunk)));
				tree.move(from, to);
			}
		}
	}

	private String change(String path, String content, String hunk) {
		List<MatchResult> places = before(hunk).matcher(content).results().toList();
		if (places.size() != 1) {
			throw new SourceException("%s has %d places, not one, for this hunk of %s:%n%s".formatted(path,
					places.size(), this.name, hunk));
		}
		return content.substring(0, places.get(0).start()) + after(hunk) + content.substring(places.get(0).end());
	}

	private static Pattern before(String hunk) {
		return Pattern.compile(hunk.lines()
			.filter((line) -> !line.startsWith("+"))
			.map((line) -> line.equals(ANY_LINES) ? "(?s:.*?)^" : Pattern.quote(unmarked(line)))
			.collect(Collectors.joining("", "(?m)^", "")));
	}

	private static String after(String hunk) {
		return hunk.lines().filter((line) -> !line.startsWith("-")).map(Patch::unmarked).collect(Collectors.joining());
	}

	// An empty line has lost its mark, a blank, to the editor.
	private static String unmarked(String line) {
		return line.substring(Math.min(1, line.length())) + "\n";
	}

}
