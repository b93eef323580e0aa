package dev.beanwright.newproject;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes out of the Markdown pages whatever describes a dropped part or links to a file
 * that the new project lacks. The smallest whole goes: a section by its heading, a row, a
 * list item, a line of code, or a sentence.
 */
final class Pages {

	static final String GUIDE = "docs/extending.md";

	private static final Pattern BLOCK = Pattern.compile("(?ms)^```.*?^```$|^[^\\n].*?(?=\\n\\n|\\n?\\z)");

	private static final Pattern HEADING = Pattern.compile("(#+) .*");

	private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]+)[^)]*\\)");

	private final Tree tree;

	private final List<Pattern> words;

	private final URI page;

	private Pages(Tree tree, List<Pattern> words, String page) {
		this.tree = tree;
		this.words = words;
		this.page = URI.create(page.replace(' ', '_'));
	}

	static void prune(Tree tree, List<Part> parts) {
		List<Pattern> words = parts.stream()
			.map((part) -> Pattern.compile(part.words(), Pattern.CASE_INSENSITIVE))
			.toList();
		// The diagram follows the snapshot, and the guide is mostly code.
		BinaryOperator<String> prune = (path, text) -> Set.of(WiringRecords.DIAGRAM, GUIDE).contains(path) ? text
				: new Pages(tree, words, path).prune(text);
		tree.edit("README.md", prune);
		tree.edit("docs/*.md", prune);
	}

	private String prune(String text) {
		List<String> kept = new ArrayList<>();
		int skippedLevel = Integer.MAX_VALUE;
		for (String block : BLOCK.matcher(text).results().map(MatchResult::group).toList()) {
			Matcher heading = HEADING.matcher(block);
			if (heading.matches() && heading.group(1).length() <= skippedLevel) {
				skippedLevel = isStale(block) ? heading.group(1).length() : Integer.MAX_VALUE;
			}
			if (skippedLevel == Integer.MAX_VALUE) {
				kept.add(pruneBlock(block));
			}
		}
		kept.removeIf(String::isEmpty);
		return String.join("\n\n", kept) + "\n";
	}

	private String pruneBlock(String block) {
		if (!isStale(block)) {
			return block;
		}
		if (block.startsWith("```") || block.startsWith("|")) {
			String rest = withoutStale(block, "(?<=\\n)");
			// Two fences, or a table's head, are nothing by themselves.
			return (rest.lines().count() > 2) ? rest : "";
		}
		boolean list = block.matches("(?s)(-|\\d+\\.) .*");
		return withoutStale(block, list ? "(?m)^(?=(-|\\d+\\.) )" : "(?<=[.?]\\s)(?=[A-Z`\\[])");
	}

	private String withoutStale(String block, String boundary) {
		return Pattern.compile(boundary)
			.splitAsStream(block)
			.filter((piece) -> !isStale(piece))
			.collect(Collectors.joining())
			.strip();
	}

	private boolean isStale(String text) {
		String line = text.replace('\n', ' ');
		return this.words.stream().anyMatch((pattern) -> pattern.matcher(line).find()) || LINK.matcher(line)
			.results()
			.map((link) -> this.page.resolve(link.group(1)).getPath().replaceAll("^/|/$", ""))
			.anyMatch((path) -> !this.tree.has(path));
	}

}
