package dev.beanwright.newproject;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes dropped classes out of the lists in {@code META-INF}.
 */
final class Registrations {

	private static final Pattern FACTORIES = Pattern.compile("(?m)^(?:#.*\\n)*([\\w.$]+)=((?:.*\\\\\\n)*.*)\\n*");

	private Registrations() {
	}

	static void prune(Tree tree, List<String> classes) {
		BinaryOperator<String> oneOnEachLine = (path, text) -> text.lines()
			.filter((line) -> !classes.contains(line.strip()))
			.collect(Collectors.joining("\n", "", "\n"));
		tree.edit("**/META-INF/services/*", oneOnEachLine);
		tree.edit("**/META-INF/spring/*", oneOnEachLine);
		tree.edit("**/META-INF/spring.factories", (path, text) -> FACTORIES.matcher(text)
			.replaceAll((entry) -> Matcher.quoteReplacement(without(entry, classes))));
	}

	private static String without(MatchResult entry, List<String> classes) {
		List<String> all = List.of(entry.group(2).replace("\\", "").strip().split("[,\\s]+"));
		List<String> kept = all.stream().filter((name) -> !classes.contains(name)).toList();
		if (kept.equals(all)) {
			return entry.group();
		}
		return kept.isEmpty() ? "" : entry.group().replace(entry.group(2), "\\\n" + String.join(",\\\n", kept));
	}

}
