package dev.beanwright.newproject;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Patterns for paths with forward slashes, as Git reads them.
 */
final class Glob {

	private static final Pattern TOKEN = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|[^*?]+");

	private Glob() {
	}

	static Predicate<String> of(String glob) {
		String regex = TOKEN.matcher(glob).results().map((token) -> switch (token.group()) {
			case "**/" -> "(.*/)?";
			case "**" -> ".*";
			case "*" -> "[^/]*";
			case "?" -> "[^/]";
			default -> Pattern.quote(token.group());
		}).collect(Collectors.joining());
		return Pattern.compile(regex).asMatchPredicate();
	}

}
