package dev.beanwright.newproject;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes out of the checker's settings what points to files that stay behind.
 */
final class ConventionsSettings {

	private static final Pattern EXCLUDES = Pattern.compile("(?m)\\n?^(?:#.*\\n)*excludes=((?:.*\\\\\\n)*.*)\\n?");

	private static final Pattern PAGE = Pattern.compile(": see docs/\\S+\\.md");

	private ConventionsSettings() {
	}

	static String prune(String settings, Tree tree) {
		return EXCLUDES.matcher(PAGE.matcher(settings).replaceAll("")).replaceAll((excludes) -> {
			String kept = Arrays.stream(excludes.group(1).split("[,\\\\\\s]+"))
				.filter((path) -> tree.has(path) || !tree.paths(path).isEmpty())
				.collect(Collectors.joining(","));
			return kept.isEmpty() ? "" : Matcher.quoteReplacement(excludes.group().replace(excludes.group(1), kept));
		});
	}

}
