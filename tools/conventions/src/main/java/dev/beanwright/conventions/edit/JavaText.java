package dev.beanwright.conventions.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

import com.github.javaparser.JavaToken;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.UnreadableException;
import dev.beanwright.conventions.syntax.Parser;

/**
 * A Java file's text, and where each node of its syntax tree stands in it.
 */
public final class JavaText {

	private final String path;

	private final String text;

	private final CompilationUnit unit;

	private final int[] lineStarts;

	private JavaText(String path, String text, CompilationUnit unit) {
		this.path = path;
		this.text = text;
		this.unit = unit;
		this.lineStarts = IntStream.rangeClosed(0, text.length())
			.filter((offset) -> offset == 0 || text.charAt(offset - 1) == '\n')
			.toArray();
	}

	public static Optional<JavaText> parse(String path, String text) {
		try {
			return Optional.of(new JavaText(path, text, Parser.parse(text)));
		}
		catch (UnreadableException ex) {
			return Optional.empty();
		}
	}

	public String path() {
		return this.path;
	}

	public String text() {
		return this.text;
	}

	public CompilationUnit unit() {
		return this.unit;
	}

	public Span span(Node node) {
		// The type of a lambda's parameter may be left unwritten.
		if (node.getRange().isEmpty()) {
			return Span.at(span(node.getParentNode().orElseThrow()).start());
		}
		return new Span(offset(node.getBegin().orElseThrow()), offset(node.getEnd().orElseThrow()) + 1);
	}

	private int offset(Position position) {
		return this.lineStarts[position.line - 1] + position.column - 1;
	}

	public String of(Node node) {
		return of(span(node));
	}

	public String of(Span span) {
		return this.text.substring(span.start(), span.end());
	}

	/** Whether one node is the other or lies in it. */
	public boolean isWithin(Node inner, Node outer) {
		return span(outer).contains(span(inner));
	}

	/** Whether the code, comments and strings aside, has this word. */
	public boolean hasWord(String word) {
		return this.text.contains(word) && tokens(this.unit).anyMatch((token) -> token.getText().equals(word));
	}

	public boolean hasCommentIn(Node node) {
		return tokens(node).anyMatch((token) -> token.getCategory().isComment());
	}

	private static Stream<JavaToken> tokens(Node node) {
		return StreamSupport.stream(node.getTokenRange().orElseThrow().spliterator(), false);
	}

	/** The offset of the first such token after a node. */
	public int next(String token, Node after) {
		JavaToken found = after.getTokenRange().orElseThrow().getEnd();
		do {
			found = found.getNextToken().orElseThrow();
		}
		while (!found.getText().equals(token));
		return offset(found.getRange().orElseThrow().begin);
	}

	/** A member, with the comments right above it and the one at the end of its line. */
	public Span withComments(Node member) {
		int start = span(member).start();
		int end = span(member).end();
		JavaToken first = member.getTokenRange().orElseThrow().getBegin();
		for (JavaToken comment = neighbour(first, JavaToken::getPreviousToken); comment != null
				&& comment.getCategory().isComment(); comment = neighbour(comment, JavaToken::getPreviousToken)) {
			int from = offset(comment.getRange().orElseThrow().begin);
			if (!startsLine(from)
					|| this.text.substring(from + comment.getText().length(), start).matches("(?s).*\n.*\n.*")) {
				break;
			}
			start = from;
		}
		JavaToken last = neighbour(member.getTokenRange().orElseThrow().getEnd(), JavaToken::getNextToken);
		if (last != null && last.getCategory().isComment()) {
			int from = offset(last.getRange().orElseThrow().begin);
			end = (lineStart(from) <= end) ? from + last.getText().length() : end;
		}
		return new Span(start, end);
	}

	private static @Nullable JavaToken neighbour(JavaToken token, Function<JavaToken, Optional<JavaToken>> step) {
		Optional<JavaToken> found = step.apply(token);
		while (found.isPresent() && found.get().getCategory().isWhitespace()) {
			found = step.apply(found.get());
		}
		return found.orElse(null);
	}

	/** The lines of the comments that {@link #withComments} adds. */
	public List<String> commentsOf(Node member) {
		Span all = withComments(member);
		Span code = span(member);
		return (of(new Span(all.start(), code.start())) + "\n" + of(new Span(code.end(), all.end()))).lines()
			.map(String::strip)
			.filter((line) -> !line.isEmpty())
			.map((line) -> line.startsWith("*") ? " " + line : line)
			.toList();
	}

	public int lineStart(int offset) {
		return this.text.lastIndexOf('\n', offset - 1) + 1;
	}

	public int lineEnd(int offset) {
		int end = this.text.indexOf('\n', offset);
		return (end >= 0) ? end : this.text.length();
	}

	public boolean startsLine(int offset) {
		return this.text.substring(lineStart(offset), offset).isBlank();
	}

	/** The indentation of the line that has this offset. */
	public String indent(int offset) {
		String line = this.text.substring(lineStart(offset), lineEnd(offset));
		return line.substring(0, line.length() - line.stripLeading().length());
	}

}
