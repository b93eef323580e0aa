package dev.beanwright.examples.manual;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.springframework.util.StringUtils;

/**
 * Checks that each link into the repository leads to a file, and to an anchor in it.
 * Links to other sites are not followed, so the build needs no network.
 */
final class Links {

	private static final Pattern EXTERNAL = Pattern.compile("^([a-zA-Z][\\w+.-]*:|//)");

	private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

	private static final Pattern HTML_LINK = Pattern.compile("\\s(?:href|src)=[\"']([^\"']*)");

	private static final Pattern HTML_ANCHOR = Pattern.compile("\\s(?:id|name)=[\"']([^\"']*)");

	private final Map<Path, Set<String>> anchors = new HashMap<>();

	private Links() {
	}

	static List<String> problems(List<Page> pages) {
		Links links = new Links();
		List<String> problems = new ArrayList<>();
		for (Page page : pages) {
			for (Node node : page.nodes(Node.class)) {
				destinations(node).filter(EXTERNAL.asPredicate().negate())
					.filter((destination) -> !links.leadsSomewhere(page, destination))
					.forEach((destination) -> problems.add(page.problem(node, "broken link " + destination)));
			}
		}
		return problems;
	}

	private static Stream<String> destinations(Node node) {
		if (node instanceof Link link) {
			return Stream.of(link.getDestination());
		}
		return (node instanceof Image image) ? Stream.of(image.getDestination()) : inHtml(node, HTML_LINK);
	}

	private boolean leadsSomewhere(Page page, String destination) {
		if (STRAY_PERCENT.matcher(destination).find()) {
			return false;
		}
		String[] parts = StringUtils.uriDecode(destination, StandardCharsets.UTF_8).split("#", 2);
		Path target = resolve(page, parts[0]);
		if (!target.startsWith(page.root()) || !Files.exists(target)) {
			return false;
		}
		return parts.length == 1 || Files.isRegularFile(target)
				&& this.anchors.computeIfAbsent(target, (file) -> anchorsOf(page.root(), file)).contains(parts[1]);
	}

	private static Path resolve(Page page, String path) {
		if (path.startsWith("/")) {
			return page.root().resolve(path.substring(1)).normalize();
		}
		return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
	}

	private static Set<String> anchorsOf(Path root, Path file) {
		if (!file.toString().endsWith(".md")) {
			return LongStream.rangeClosed(1, TextFiles.read(file).lines().count())
				.mapToObj((line) -> "L" + line)
				.collect(Collectors.toSet());
		}
		Page page = Page.read(root, file);
		Set<String> anchors = new HashSet<>();
		for (Heading heading : page.nodes(Heading.class)) {
			// As GitHub does it: punctuation goes, and a repeated heading is numbered.
			String slug = Page.plainText(heading)
				.toLowerCase(Locale.ROOT)
				.replaceAll("(?U)[^\\w -]", "")
				.replace(' ', '-');
			String anchor = slug;
			for (int repeat = 1; !anchors.add(anchor); repeat++) {
				anchor = slug + "-" + repeat;
			}
		}
		page.nodes(Node.class).forEach((node) -> inHtml(node, HTML_ANCHOR).forEach(anchors::add));
		return anchors;
	}

	private static Stream<String> inHtml(Node node, Pattern attribute) {
		String html = (node instanceof HtmlBlock block) ? block.getLiteral() : "";
		return attribute.matcher((node instanceof HtmlInline inline) ? inline.getLiteral() : html)
			.results()
			.map((match) -> match.group(1));
	}

}
