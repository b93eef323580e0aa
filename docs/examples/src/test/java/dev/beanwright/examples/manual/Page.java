package dev.beanwright.examples.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A parsed Markdown page of the repository.
 */
record Page(Path root, Path file, String text, Node document) {

	private static final Parser PARSER = Parser.builder()
		.extensions(List.of(TablesExtension.create()))
		.includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
		.build();

	/**
	 * Reads the two pages at the root, and every page under {@code docs}.
	 */
	static List<Page> all(Path root) {
		return Stream
			.concat(Stream.of("README.md", "CONTRIBUTING.md").map(root::resolve).filter(Files::exists),
					TextFiles.under(root.resolve("docs"), ".md").stream())
			.map((file) -> read(root, file))
			.toList();
	}

	static Page read(Path root, Path file) {
		String text = TextFiles.read(file);
		return new Page(root, file, text, PARSER.parse(text));
	}

	<T> List<T> nodes(Class<T> type) {
		return descendants(this.document).filter(type::isInstance).map(type::cast).toList();
	}

	String problem(Node node, String message) {
		return "%s:%d: %s".formatted(this.root.relativize(this.file).toString().replace('\\', '/'),
				node.getSourceSpans().get(0).getLineIndex() + 1, message);
	}

	static Stream<Node> descendants(Node parent) {
		return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
			.flatMap((child) -> Stream.concat(Stream.of(child), descendants(child)));
	}

	static String plainText(Node parent) {
		return descendants(parent).map(Page::literal).collect(Collectors.joining());
	}

	private static String literal(Node node) {
		if (node instanceof Code code) {
			return code.getLiteral();
		}
		return (node instanceof Text text) ? text.getLiteral() : "";
	}

}
