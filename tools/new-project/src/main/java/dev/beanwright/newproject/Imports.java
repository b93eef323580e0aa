package dev.beanwright.newproject;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps a Java file's imports as Checkstyle wants them, after code has been removed and
 * packages have been renamed.
 */
final class Imports {

	private static final Pattern ALL = Pattern.compile("(?m)(?:^import .*;\\n+)+");

	private static final Pattern ONE = Pattern.compile("import ((?:static )?[\\w.]+);");

	private Imports() {
	}

	static String tidy(String source, String basePackage) {
		Matcher block = ALL.matcher(source);
		if (!block.find()) {
			return source;
		}
		String head = source.substring(0, block.start());
		String rest = source.substring(block.end());
		Set<String> words = Set.copyOf(List.of((head + rest).split("\\W+")));
		Map<Integer, String> groups = ONE.matcher(block.group())
			.results()
			.map((line) -> line.group(1))
			.filter((name) -> words.contains(name.substring(name.lastIndexOf('.') + 1)))
			.sorted()
			.collect(Collectors.groupingBy((name) -> group(name, basePackage), TreeMap::new,
					Collectors.mapping((name) -> "import " + name + ";\n", Collectors.joining())));
		String imports = groups.values().stream().map((group) -> group + "\n").collect(Collectors.joining());
		return (head + imports + rest).stripTrailing() + "\n";
	}

	private static int group(String name, String basePackage) {
		List<String> prefixes = List.of("java.", "javax.", "", basePackage + ".", "static ");
		return IntStream.range(0, prefixes.size())
			.filter((index) -> !prefixes.get(index).isEmpty() && name.startsWith(prefixes.get(index)))
			.findFirst()
			.orElse(prefixes.indexOf(""));
	}

}
