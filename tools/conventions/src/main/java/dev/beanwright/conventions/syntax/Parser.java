package dev.beanwright.conventions.syntax;

import java.util.concurrent.Semaphore;
import java.util.function.IntUnaryOperator;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParseStart;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.Problem;
import com.github.javaparser.Providers;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;

import dev.beanwright.conventions.source.UnreadableException;

/**
 * Runs the Java parser, on no more text at a time than the heap has room for.
 */
public final class Parser {

	/** The bytes of heap that the syntax tree of dense code takes for each character. */
	private static final int BYTES_PER_CHARACTER = 300;

	private static final int MAX_CHARACTERS = (int) Math.min(Integer.MAX_VALUE,
			Runtime.getRuntime().maxMemory() / BYTES_PER_CHARACTER);

	private static final Semaphore room = new Semaphore(MAX_CHARACTERS);

	private static final DataKey<Outline> OUTLINE = new DataKey<>() {
	};

	private Parser() {
	}

	public static CompilationUnit parse(String text) throws UnreadableException {
		return parse(ParseStart.COMPILATION_UNIT, text, IntUnaryOperator.identity());
	}

	/** Parses an outline, whose nodes then know their {@link #line}. */
	static <N extends Node> N parse(ParseStart<N> start, Outline outline) throws UnreadableException {
		N root = parse(start, outline.code(), outline::lineInText);
		root.setData(OUTLINE, outline);
		return root;
	}

	/** The line of the source on which a node of an outline starts. */
	static int line(Node node) {
		return node.findRootNode()
			.getData(OUTLINE)
			.lineInText(node.getBegin().map((position) -> position.line).orElse(1));
	}

	private static <N extends Node> N parse(ParseStart<N> start, String text, IntUnaryOperator lines)
			throws UnreadableException {
		if (text.length() > MAX_CHARACTERS) {
			throw new UnreadableException("too large to parse in this heap. Raise it with java -Xmx");
		}
		ParserConfiguration configuration = new ParserConfiguration().setLanguageLevel(LanguageLevel.JAVA_25)
			.setAttributeComments(false);
		// Validation is the compiler's job, and would take a third of the time.
		configuration.getProcessors().clear();
		room.acquireUninterruptibly(text.length());
		try {
			ParseResult<N> result = new JavaParser(configuration).parse(start, Providers.provider(text));
			if (!result.isSuccessful()) {
				throw new UnreadableException(describe(result.getProblem(0), lines));
			}
			return result.getResult().orElseThrow();
		}
		catch (StackOverflowError ex) {
			throw tooDeep(ex);
		}
		finally {
			room.release(text.length());
		}
	}

	static UnreadableException tooDeep(StackOverflowError cause) {
		return new UnreadableException("an expression is nested deeper than the parser's limit", cause);
	}

	private static String describe(Problem problem, IntUnaryOperator lines) {
		String line = problem.getLocation()
			.flatMap(TokenRange::toRange)
			.map((range) -> " near line " + lines.applyAsInt(range.begin.line))
			.orElse("");
		String message = problem.getMessage().lines().findFirst().orElse("");
		return "not valid Java" + line + ": " + message.replaceFirst(", expected.*", "");
	}

}
