package dev.beanwright.conventions.source;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A path pattern in which {@code *} stays within one name and {@code **} crosses folders.
 */
public final class Glob {

	private static final Pattern PART = Pattern.compile("\\*\\*/|/\\*\\*$|\\*\\*|.");

	private final Pattern pattern;

	public Glob(String glob) {
		this.pattern = Pattern
			.compile(PART.matcher(glob).results().map((part) -> regex(part.group())).collect(Collectors.joining()));
	}

	private static String regex(String part) {
		return switch (part) {
			case "**/" -> "(?:.*/)?";
			case "/**" -> "(?:/.*)?";
			case "**" -> ".*";
			case "*" -> "[^/]*";
			case "?" -> "[^/]";
			default -> Pattern.quote(part);
		};
	}

	public boolean matches(String path) {
		return this.pattern.matcher(path).matches();
	}

}
