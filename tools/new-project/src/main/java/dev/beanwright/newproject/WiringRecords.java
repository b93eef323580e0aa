package dev.beanwright.newproject;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the wiring snapshot and the bean diagram what the new project's own tests would
 * write. The application cannot be started here, so they are worked out from the old
 * ones.
 */
final class WiringRecords {

	static final String SNAPSHOT = "app-config/wiring.snapshot";

	static final String DIAGRAM = "docs/bean-diagram.md";

	private static final Pattern DEFINITION = Pattern.compile("(?m)^  (?:is|from \\S+) (?:classpath:)?([^\\s,#$]+)");

	// A repository is defined by Spring Data, and only this line names its interface.
	private static final Pattern REPOSITORY = Pattern.compile("jdbc\\.(\\w+)\\.fragments");

	private static final Pattern TARGETS = Pattern.compile("(?m)(?<= <- ).*(?= \\[collection]$)");

	private static final Pattern INJECTION = Pattern.compile("(?m)^  .* <- (\\S+) \\[only-candidate]\\n");

	private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])");

	private static final Pattern ARROW = Pattern.compile("(?m)^  (\\w+) --> (\\w+)\\n");

	private static final Pattern ARROWS = Pattern.compile("(?:" + ARROW.pattern() + ")++");

	private static final Pattern NODE = Pattern.compile("(?m)^    (\\w+)\\[.*\\n");

	private static final Pattern GROUP = Pattern.compile("(?m)^  subgraph \\w+\\[\"(.*)\"]\\n((?:    .*\\n)*)  end\\n");

	private WiringRecords() {
	}

	/**
	 * Removes the beans that these classes and XML files are or define.
	 */
	static void prune(Tree tree, List<String> sources) {
		if (!tree.has(DIAGRAM)) {
			return;
		}
		Map<Boolean, List<String>> blocks = blocks(tree.text(SNAPSHOT))
			.collect(Collectors.partitioningBy((block) -> isDefinedBy(block, sources)));
		List<String> gone = blocks.getOrDefault(true, List.of()).stream().map(WiringRecords::beanName).toList();
		String snapshot = String.join("\n", blocks.getOrDefault(false, List.of()));
		snapshot = INJECTION.matcher(snapshot).replaceAll((line) -> gone.contains(line.group(1)) ? "" : "$0");
		tree.put(SNAPSHOT, TARGETS.matcher(snapshot).replaceAll((targets) -> without(targets.group(), gone)));
		tree.put(DIAGRAM, pruneDiagram(tree.text(DIAGRAM), gone.stream().map(WiringRecords::nodeId).toList()));
	}

	/**
	 * Restores the order by name, which new names upset.
	 */
	static void sort(Tree tree) {
		if (!tree.has(DIAGRAM)) {
			return;
		}
		String snapshot = tree.text(SNAPSHOT);
		Stream<String> beans = blocks(snapshot).skip(1).sorted(Comparator.comparing(WiringRecords::beanName));
		tree.put(SNAPSHOT, Stream.concat(blocks(snapshot).limit(1), beans).collect(Collectors.joining("\n")));
		String diagram = ARROWS.matcher(tree.text(DIAGRAM))
			.replaceAll((arrows) -> arrows.group().lines().sorted().collect(Collectors.joining("\n", "", "\n")));
		Iterator<MatchResult> groups = GROUP.matcher(diagram)
			.results()
			.sorted(Comparator.comparing((group) -> fullName(group.group(1), snapshot)))
			.iterator();
		tree.put(DIAGRAM, GROUP.matcher(diagram).replaceAll((old) -> Matcher.quoteReplacement(groups.next().group())));
	}

	private static Stream<String> blocks(String snapshot) {
		return Pattern.compile("(?<=\\n)\\n").splitAsStream(snapshot);
	}

	private static String beanName(String block) {
		return block.substring(0, block.indexOf('\n'));
	}

	private static boolean isDefinedBy(String block, List<String> sources) {
		return DEFINITION.matcher(block).results().anyMatch((line) -> sources.contains(line.group(1)))
				|| REPOSITORY.matcher(block)
					.results()
					.anyMatch((name) -> sources.stream().anyMatch((source) -> source.endsWith("." + name.group(1))));
	}

	private static String without(String targets, List<String> gone) {
		String kept = Stream.of(targets.split(", "))
			.filter((name) -> !gone.contains(name))
			.collect(Collectors.joining(", "));
		return kept.isEmpty() ? "nothing" : Matcher.quoteReplacement(kept);
	}

	private static String nodeId(String beanName) {
		return "_" + PACKAGE.matcher(beanName).replaceAll("").replaceAll("\\W", "_");
	}

	// A diagram shows no bean without an arrow, and no group without a bean.
	private static String pruneDiagram(String diagram, List<String> gone) {
		String rest = ARROW.matcher(diagram)
			.replaceAll((arrow) -> (gone.contains(arrow.group(1)) || gone.contains(arrow.group(2))) ? "" : "$0");
		List<String> linked = ARROW.matcher(rest)
			.results()
			.flatMap((arrow) -> Stream.of(arrow.group(1), arrow.group(2)))
			.toList();
		rest = NODE.matcher(rest).replaceAll((node) -> linked.contains(node.group(1)) ? "$0" : "");
		return GROUP.matcher(rest).replaceAll((group) -> group.group(2).isEmpty() ? "" : "$0");
	}

	// The diagram shows a class by its simple name, but sorts it by its full one.
	private static String fullName(String label, String snapshot) {
		Matcher type = Pattern.compile("(?m)^  from \\S+ ([\\w.]+\\." + Pattern.quote(label) + ")\\b")
			.matcher(snapshot);
		return type.find() ? type.group(1) : label;
	}

}
