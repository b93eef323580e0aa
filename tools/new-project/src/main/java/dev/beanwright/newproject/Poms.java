package dev.beanwright.newproject;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Edits POMs as text, which keeps their layout and comments.
 */
final class Poms {

	private static final Pattern MODULE = Pattern.compile("(?m)^\\h*<module>(.+)</module>.*\\n");

	private static final Pattern ARTIFACT = Pattern.compile("<artifactId>(.+)</artifactId>");

	private static final Pattern DEPENDENCY = element("dependency");

	private Poms() {
	}

	// An element takes the comment above it along.
	private static Pattern element(String name) {
		return Pattern.compile("(?ms)^(?:\\h*<!--(?:(?!-->).)*-->\\n)?\\h*<%1$s>.*?</%1$s>\\n".formatted(name));
	}

	static List<String> modules(String pom) {
		return MODULE.matcher(pom).results().map((module) -> module.group(1)).toList();
	}

	/**
	 * Returns the artifact that a POM builds.
	 */
	static String artifact(String pom) {
		return ARTIFACT.matcher(element("parent").matcher(pom).replaceFirst(""))
			.results()
			.findFirst()
			.orElseThrow(() -> new SourceException("A POM has no artifactId."))
			.group(1);
	}

	static String withoutModules(String pom, Predicate<String> folders) {
		return MODULE.matcher(pom).replaceAll((module) -> folders.test(module.group(1)) ? "" : "$0");
	}

	static String withoutDependency(String pom, String artifact) {
		// With the line that allows it.
		String rest = pom.replaceAll("(?m)^.*<include>.*:" + artifact + "</include>\\n", "");
		return without(DEPENDENCY, rest, "<artifactId>" + artifact + "</artifactId>");
	}

	/**
	 * Removes what a module needs only to build and run its tests.
	 */
	static String withoutTests(String pom) {
		String rest = without(DEPENDENCY, pom, "<scope>test</scope>");
		rest = without(element("plugin"), rest, "<artifactId>maven-failsafe-plugin</artifactId>");
		return without(element("plugin"), rest, "<id>default-testCompile</id>");
	}

	private static String without(Pattern elements, String pom, String mark) {
		return elements.matcher(pom)
			.replaceAll((element) -> element.group().contains(mark) ? "" : "$0")
			.replaceAll("\\n{3,}", "\n\n")
			.replaceAll("\\n\\n(\\h*</dependencies>)", "\n$1");
	}

}
