package dev.beanwright.examples.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.springframework.util.Assert;

/**
 * Keeps each code block or quotation that follows a snippet marker equal to its source.
 */
final class Snippets {

	private static final Pattern MARKER_START = Pattern.compile("^\\s*<!--\\s*snippet\\b");

	private static final Pattern MARKER = Pattern.compile("\\s*<!--\\s*snippet:\\s*([^\\s#]+)(?:#(\\S+))?\\s*-->\\s*");

	private static final Pattern TAG = Pattern.compile("\\b(tag|end)::\\S+\\[]");

	private static final Pattern COMPILED_JAVA = Pattern.compile("src/\\w+/java/");

	private static final Pattern JAVA_HEADER = Pattern.compile("^(package|import) .*;$");

	private Snippets() {
	}

	static List<String> problems(Page page) {
		List<String> problems = new ArrayList<>();
		for (HtmlBlock marker : markers(page)) {
			try {
				List<String> lines = lines(page);
				refresh(lines, page, marker);
				if (!trimmed(lines).equals(trimmed(lines(page)))) {
					problems
						.add(page.problem(marker, "the snippet differs from its source; -DupdateSnippets rewrites it"));
				}
			}
			catch (IllegalArgumentException ex) {
				problems.add(page.problem(marker, ex.getMessage()));
			}
		}
		return problems;
	}

	/**
	 * Lists the blocks in these languages that come from no source file.
	 */
	static List<String> unmarked(Page page, String... languages) {
		List<HtmlBlock> markers = markers(page);
		return page.nodes(FencedCodeBlock.class)
			.stream()
			.filter((block) -> List.of(languages).contains(block.getInfo()) && !markers.contains(block.getPrevious()))
			.map((block) -> page.problem(block, "this " + block.getInfo() + " block needs a snippet marker"))
			.toList();
	}

	/**
	 * Rewrites the page's snippets. A faulty marker leaves the whole page as it was.
	 */
	static void update(Page page) throws IOException {
		List<String> lines = lines(page);
		List<HtmlBlock> markers = markers(page);
		// From the bottom up, so that the line numbers above stay valid.
		for (int i = markers.size() - 1; i >= 0; i--) {
			HtmlBlock marker = markers.get(i);
			try {
				refresh(lines, page, marker);
			}
			catch (IllegalArgumentException ex) {
				throw new IllegalArgumentException(page.problem(marker, ex.getMessage()), ex);
			}
		}
		String updated = String.join("\n", lines);
		if (!updated.equals(page.text())) {
			Files.writeString(page.file(), updated);
		}
	}

	private static List<String> lines(Page page) {
		return new ArrayList<>(List.of(page.text().split("\n", -1)));
	}

	private static List<String> trimmed(List<String> lines) {
		return lines.stream().map(String::stripTrailing).toList();
	}

	private static void refresh(List<String> lines, Page page, HtmlBlock marker) {
		List<String> source = source(page, marker);
		Node block = marker.getNext();
		boolean fenced = block instanceof FencedCodeBlock code && code.getClosingFenceLength() != null;
		Assert.isTrue(fenced || block instanceof BlockQuote,
				"a fenced code block or a quotation must follow the snippet marker");
		List<SourceSpan> spans = block.getSourceSpans();
		int first = spans.get(0).getLineIndex();
		int last = spans.get(spans.size() - 1).getLineIndex();
		String prefix = lines.get(first).replaceFirst("\\S.*", fenced ? "" : "> ");
		List<String> content = fenced ? lines.subList(first + 1, last) : lines.subList(first, last + 1);
		content.clear();
		source.forEach((line) -> content.add((prefix + line).stripTrailing()));
	}

	private static List<HtmlBlock> markers(Page page) {
		return page.nodes(HtmlBlock.class)
			.stream()
			.filter((html) -> MARKER_START.matcher(html.getLiteral()).find())
			.collect(Collectors.toList());
	}

	private static List<String> source(Page page, HtmlBlock marker) {
		Matcher parts = MARKER.matcher(marker.getLiteral());
		Assert.isTrue(parts.matches(), "write the marker as <!-- snippet: PATH --> or <!-- snippet: PATH#REGION -->");
		Path file = page.root().resolve(parts.group(1)).normalize();
		Assert.isTrue(file.startsWith(page.root()) && Files.isRegularFile(file),
				() -> "no file " + parts.group(1) + " below the repository's root");
		List<String> lines = TextFiles.read(file).lines().toList();
		String code = ((parts.group(2) != null) ? region(lines, parts.group(2)) : lines).stream()
			.filter((line) -> !TAG.matcher(line).find())
			.filter((line) -> !(COMPILED_JAVA.matcher(parts.group(1)).find() && JAVA_HEADER.matcher(line).find()))
			.collect(Collectors.joining("\n"));
		return code.stripTrailing().stripIndent().lines().dropWhile(String::isEmpty).toList();
	}

	private static List<String> region(List<String> lines, String name) {
		int start = indexOf(lines, "tag::" + name + "[]");
		int end = indexOf(lines, "end::" + name + "[]");
		Assert.isTrue(start < end, () -> "region " + name + " ends before it starts");
		return lines.subList(start, end);
	}

	private static int indexOf(List<String> lines, String tag) {
		int[] found = IntStream.range(0, lines.size()).filter((i) -> lines.get(i).contains(tag)).toArray();
		Assert.isTrue(found.length == 1, () -> "the source must hold " + tag + " exactly once");
		return found[0];
	}

}
