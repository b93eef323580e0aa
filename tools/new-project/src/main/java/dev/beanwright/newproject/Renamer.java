package dev.beanwright.newproject;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives everything the new project's names.
 * <p>
 * No formatter is at hand, so a Java line must never need wrapping anew. It does not:
 * only package and import lines hold the package, and the formatter leaves those alone;
 * the few lines that hold the application class have room for the longest name. Tests
 * hold the repository to both.
 */
final class Renamer {

	private static final String PACKAGE = "dev.beanwright";

	private static final String NAME = "beanwright";

	/** Where the old name is that of the carried library. */
	private static final String CARRIED = Pattern.quote(PACKAGE) + "(?=\\.wiring\\b)";

	private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+)");

	private final Tree tree;

	private final Names names;

	private final List<String> artifacts;

	Renamer(Tree tree, Names names) {
		this.tree = tree;
		this.names = names;
		// The project installs the jar that it carries under a name of its own.
		this.artifacts = Stream
			.concat(tree.paths("*/**/pom.xml").stream().map(tree::text).map(Poms::artifact),
					Stream.of(Part.WIRING.option()))
			.toList();
	}

	void rename() {
		refuseALibrarysPackage();
		this.tree.edit("**", (path, text) -> replace(text, rulesFor(path)));
		this.tree.edit("**/*.java", (path, text) -> Imports.tidy(text, this.names.basePackage()));
		for (String path : this.tree.paths("**")) {
			this.tree.move(path, replace(path, commonRules()));
		}
	}

	static void replaceEverywhere(Tree tree, Map<String, String> replacements) {
		if (!replacements.isEmpty()) {
			Map<String, String> rules = new LinkedHashMap<>();
			replacements.forEach((before, after) -> rules.put(Pattern.quote(before), after));
			tree.edit("**", (path, text) -> replace(text, rules));
			tree.paths("**").forEach((path) -> tree.move(path, replace(path, rules)));
		}
	}

	// Checkstyle would take that library's imports for the project's own.
	private void refuseALibrarysPackage() {
		this.tree.paths("**/*.java")
			.stream()
			.flatMap((path) -> IMPORT.matcher(this.tree.text(path)).results())
			.map((line) -> line.group(1))
			.filter((type) -> type.startsWith(this.names.basePackage() + ".") && !type.startsWith(PACKAGE + "."))
			.findFirst()
			.ifPresent((type) -> {
				throw new UsageException("The package %s holds %s, from a library. Give another with --package."
					.formatted(this.names.basePackage(), type));
			});
	}

	private Map<String, String> commonRules() {
		Map<String, String> rules = new LinkedHashMap<>();
		for (String separator : List.of(".", "/", "_")) {
			rules.put(Pattern.quote(PACKAGE.replace(".", separator)), this.names.basePackage().replace(".", separator));
		}
		rules.put("(?<=" + NAME + "[./]app[./])Application\\b", this.names.applicationClass());
		return rules;
	}

	private Map<String, String> rulesFor(String path) {
		Map<String, String> rules = new LinkedHashMap<>();
		rules.put(CARRIED, PACKAGE);
		if (path.endsWith("pom.xml") || path.equals(Pages.GUIDE)) {
			rules.put("(?<=<groupId>)" + Pattern.quote(PACKAGE), this.names.group());
			// With its name before each artifact, a service can share its group.
			rules.put("(?<=<artifactId>|groupId}:)(?=(?:" + String.join("|", this.artifacts) + ")<)",
					this.names.name() + "-");
			rules.put("(?<=<exclude>\\$\\{project.groupId})(?=<)", ":" + this.names.name() + "-*");
		}
		rules.putAll(commonRules());
		rules.put("(?<=class )Application(?= )|\\bApplication(?=\\.class\\b|\\.main\\(|`)",
				this.names.applicationClass());
		if (path.equals(WiringRecords.SNAPSHOT)) {
			rules.put("(?m:^application$)", this.names.applicationBean());
		}
		if (!path.endsWith(".java")) {
			rules.put("(?i:" + NAME + ")", isYamlKeywordIn(path) ? this.names.name() + "_" : this.names.name());
		}
		return rules;
	}

	// Unquoted, YAML would not read such a name as text.
	private boolean isYamlKeywordIn(String path) {
		return path.endsWith(".yml") && this.names.name().matches("y|n|yes|no|on|off|true|false|null");
	}

	// In one pass, so that a new name which holds an old one is not replaced again.
	private static String replace(String text, Map<String, String> rules) {
		List<String> replacements = List.copyOf(rules.values());
		return Pattern.compile("(" + String.join(")|(", rules.keySet()) + ")").matcher(text).replaceAll((match) -> {
			int rule = 0;
			while (match.group(rule + 1) == null) {
				rule++;
			}
			return Matcher.quoteReplacement(replacements.get(rule));
		});
	}

}
