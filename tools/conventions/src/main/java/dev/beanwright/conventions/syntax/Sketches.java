package dev.beanwright.conventions.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.SourceText;

/**
 * The built-in table of well-known library types, which stands in for their jars.
 */
final class Sketches {

	private static final Pattern NAME = Pattern.compile("(?:class|interface) (\\w+)");

	private static final Map<String, String> SOURCES = new LinkedHashMap<>();

	private static final Map<String, String> BY_SIMPLE_NAME = new HashMap<>();

	static {
		String header = "";
		for (String line : SourceText.resource("known-types.txt").lines().toList()) {
			Matcher name = NAME.matcher(line);
			if (line.startsWith("package ")) {
				header = line;
			}
			else if (!line.startsWith("//") && name.find()) {
				String qualified = header.substring("package ".length(), header.length() - 1) + "." + name.group(1);
				SOURCES.put(qualified, header + line);
				BY_SIMPLE_NAME.putIfAbsent(name.group(1), qualified);
			}
		}

	}

	private Sketches() {
	}

	static Set<String> names() {
		return SOURCES.keySet();
	}

	static @Nullable String source(String qualifiedName) {
		return SOURCES.get(qualifiedName);
	}

	static @Nullable String qualify(String simpleName) {
		return BY_SIMPLE_NAME.get(simpleName);
	}

}
