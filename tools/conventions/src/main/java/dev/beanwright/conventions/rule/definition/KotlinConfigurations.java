package dev.beanwright.conventions.rule.definition;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;

/**
 * The part of {@link UnproxyableConfig} for Kotlin, whose classes are final unless they
 * say otherwise or a compiler plugin opens them. It goes by the text, so it is never
 * certain.
 */
final class KotlinConfigurations {

	private static final Pattern CLASS = Pattern.compile("(?m)^@(?:Configuration|SpringBootApplication)\\b"
			+ "(?<header>[^{}]{0,1000}?)\\bclass\\s+(?<name>\\w+)[^{}@]{0,1000}\\{(?<body>(?s:.*?))^}");

	private KotlinConfigurations() {
	}

	static void check(SourceFile file, BuildModule module, Reporter reporter) {
		// A Gradle build may apply the plugin from logic of its own.
		if (!file.hasExtension(".kt") || module.uses("allopen", "plugin.spring", "kotlin-spring")
				|| !module.isExact()) {
			return;
		}
		String text = SourceText.readOrEmpty(file.location());
		for (Matcher type = CLASS.matcher(text); type.find();) {
			if (type.group("body").contains("@Bean")
					&& !type.group("header").matches("(?s).*\\b(open|abstract|proxyBeanMethods)\\b.*")) {
				String name = type.group("name");
				int line = (int) text.substring(0, type.end("name")).lines().count();
				reporter.add(
						new Site(file.path(), line, name, name, Set.copyOf(Site.suppressionsIn(type.group("header")))),
						"", false,
						"The Kotlin class " + name
								+ " is final, and the build has no plugin that opens it, so Spring cannot subclass it.",
						"Add Kotlin's 'spring' compiler plugin, or set proxyBeanMethods = false.");
			}
		}
	}

}
