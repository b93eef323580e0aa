package dev.beanwright.examples.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/**
 * Holds three things together: the ids that the index promises, the entries on the pages
 * and the tagged tests.
 */
final class Facts {

	private static final Pattern ID = Pattern.compile("[A-Z]{3,4}-\\d\\d");

	private static final Pattern RANGE = Pattern.compile("\\b([A-Z]{3,4})-01 to \\1-(\\d\\d)\\b");

	// The formatter keeps each annotation on its own line, so a comment cannot match.
	private static final Pattern TAGGED_TEST = Pattern.compile("^\\t@Test\\n\\t@Tag\\(\"(" + ID + ")\"\\)$",
			Pattern.MULTILINE);

	private Facts() {
	}

	/**
	 * Lists what is amiss. The ids in {@code measured} have a benchmark in place of a
	 * test.
	 */
	static List<String> problems(Path root, Set<String> measured) {
		Set<String> ids = promisedIds(root);
		Map<String, Set<Path>> tests = tests(root);
		List<String> problems = new ArrayList<>();
		Set<String> entries = new HashSet<>();
		for (Page page : Page.all(root)) {
			for (Heading heading : page.nodes(Heading.class)) {
				String id = Page.plainText(heading);
				if (!ID.matcher(id).matches()) {
					continue;
				}
				if (!entries.add(id)) {
					problems.add(page.problem(heading, id + " has a second entry"));
				}
				if (tests.containsKey(id) && !linkedTests(page, heading).equals(tests.get(id))) {
					problems.add(page.problem(heading, id + " must link to exactly its tests: "
							+ tests.get(id).stream().map(Path::getFileName).toList()));
				}
			}
		}
		without(ids, entries).forEach((id) -> problems.add(id + " has no entry"));
		without(without(ids, measured), tests.keySet()).forEach((id) -> problems.add(id + " has no test"));
		entries.addAll(tests.keySet());
		without(entries, ids).forEach((id) -> problems.add(id + " is in no range of docs/spring/README.md"));
		return problems;
	}

	private static Set<String> promisedIds(Path root) {
		Set<String> ids = new TreeSet<>();
		for (MatchResult range : RANGE.matcher(TextFiles.read(root.resolve("docs/spring/README.md")))
			.results()
			.toList()) {
			IntStream.rangeClosed(1, Integer.parseInt(range.group(2)))
				.forEach((number) -> ids.add(String.format(Locale.ROOT, "%s-%02d", range.group(1), number)));
		}
		return ids;
	}

	private static Map<String, Set<Path>> tests(Path root) {
		Map<String, Set<Path>> tests = new HashMap<>();
		for (Path file : TextFiles.under(root.resolve("docs/examples/src/test/java"), "tests.java")) {
			String source = TextFiles.read(file);
			if (!source.contains("\t@Disabled") && !source.contains("\n@Disabled")) {
				TAGGED_TEST.matcher(source)
					.results()
					.forEach((tag) -> tests.computeIfAbsent(tag.group(1), (id) -> new TreeSet<>()).add(file));
			}
		}
		return tests;
	}

	private static Set<Path> linkedTests(Page page, Heading entry) {
		return Stream.iterate(entry.getNext(), (node) -> node != null && !(node instanceof Heading), Node::getNext)
			.flatMap(Page::descendants)
			.flatMap((node) -> (node instanceof Link link) ? Stream.of(link.getDestination()) : Stream.empty())
			.filter((destination) -> destination.endsWith("Tests.java"))
			.map((destination) -> page.file().resolveSibling(destination).normalize())
			.collect(Collectors.toSet());
	}

	private static Set<String> without(Set<String> ids, Set<String> others) {
		Set<String> rest = new TreeSet<>(ids);
		rest.removeAll(others);
		return rest;
	}

}
