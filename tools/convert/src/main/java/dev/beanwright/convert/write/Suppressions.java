package dev.beanwright.convert.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.palantir.javapoet.AnnotationSpec;

import dev.beanwright.conventions.report.Finding;

/**
 * The checker's rules that the result breaks only because it keeps what the XML had.
 */
final class Suppressions {

	private static final String NAME = "The name is the XML's.";

	private static final String PLACE = "The classes keep the XML's order and profiles.";

	private static final String SAME = "The XML has it so.";

	private static final Map<String, String> REASONS = Map.ofEntries(Map.entry("bean-name-consistency", NAME),
			Map.entry("bean-noun-name", NAME), Map.entry("bean-name-prefix", NAME),
			Map.entry("support-bean-placement", PLACE), Map.entry("infra-grouping", PLACE),
			Map.entry("single-top-level", "These beans belong together in the XML."), Map.entry("common-bean", SAME),
			Map.entry("duplicate-bean-name", SAME), Map.entry("external-bean-qualifier", SAME),
			Map.entry("multiple-primary", SAME), Map.entry("primary-beats-name", SAME));

	private static final Pattern LINE = Pattern.compile("(?m)^\\t?@SuppressWarnings\\(.*\\)$");

	/** The rules for each class, and for each method as {@code Class.method}. */
	private final Map<String, Set<String>> rules = new HashMap<>();

	/** Returns whether the finding is one to suppress. */
	boolean add(Finding finding) {
		if (REASONS.containsKey(finding.rule())) {
			String place = finding.subject().replaceFirst("^(\\w+(\\.\\w+)?).*", "$1");
			this.rules.computeIfAbsent(place, (key) -> new TreeSet<>()).add("beanwright:" + finding.rule());
		}
		return REASONS.containsKey(finding.rule());
	}

	List<AnnotationSpec> annotations(String place, Set<String> compilerWarnings) {
		List<String> all = Stream.concat(compilerWarnings.stream(), this.rules.getOrDefault(place, Set.of()).stream())
			.toList();
		String value = all.stream().map((one) -> '"' + one + '"').collect(Collectors.joining(", "));
		return all.isEmpty() ? List.of()
				: List.of(AnnotationSpec.builder(SuppressWarnings.class)
					.addMember("value", "$L", (all.size() > 1) ? "{ " + value + " }" : value)
					.build());
	}

	/** JavaPoet has no comments on annotations, so the reasons are added to its text. */
	static String withReasons(String source) {
		return LINE.matcher(source).replaceAll((line) -> {
			String reasons = new TreeMap<>(REASONS).entrySet()
				.stream()
				.filter((rule) -> line.group().contains(rule.getKey()))
				.map(Map.Entry::getValue)
				.distinct()
				.collect(Collectors.joining(" "));
			return reasons.isEmpty() ? "$0" : "$0 // " + reasons;
		});
	}

}
