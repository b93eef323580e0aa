package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.UnreadableException;

/**
 * Java text as the parser gets it: without comments, layout and imports, and perhaps
 * without the bodies of its methods. Those are most of the parser's work.
 */
final class Outline {

	/** No space is needed beside these. */
	private static final String SEPARATORS = "(){}[];,.@";

	private final String text;

	private final Lexer lexer;

	private final StringBuilder code = new StringBuilder();

	/** For each line of the code, the line of the text that it comes from. */
	private final List<Integer> lines = new ArrayList<>();

	private final Map<Integer, Cut> cuts = new HashMap<>();

	private int line;

	private int lineEnd;

	private int copied;

	private Outline(String text, int start, int line) {
		this.text = text;
		this.lexer = new Lexer(text, start);
		this.line = line;
		this.lineEnd = text.indexOf('\n', start);
	}

	/** The outline of a file, whose imports it records. */
	static Outline ofFile(String text, JavaFile file, boolean withBodies) throws UnreadableException {
		Outline outline = new Outline(text, 0, 1);
		outline.copyDeclarations(file, withBodies);
		return outline;
	}

	/** The outline of a body that was cut from the same text. */
	static Outline ofBody(String text, Cut body) {
		Outline outline = new Outline(text, body.start(), body.line());
		outline.copyNext();
		outline.copyBlock();
		return outline;
	}

	String code() {
		return this.code.toString();
	}

	int lineInText(int line) {
		return this.lines.isEmpty() ? 1 : this.lines.get(Math.min(Math.max(line, 1), this.lines.size()) - 1);
	}

	/** The body that was cut from this line of the code, if any. */
	@Nullable Cut cutAt(int line) {
		return this.cuts.get(line);
	}

	private void copyDeclarations(JavaFile file, boolean withBodies) throws UnreadableException {
		boolean type = false;
		boolean value = false;
		boolean signature = false;
		boolean documenting = false;
		int parentheses = 0;
		int previous = Lexer.END;
		for (int token = this.lexer.next(); token != Lexer.END; token = this.lexer.next()) {
			if (this.lexer.is("import")) {
				Header.readImport(this.lexer, file, currentLine());
				continue;
			}
			if (token == '(' && documenting && !withBodies) {
				this.lexer.skipTo('(', ')');
				documenting = false;
				continue;
			}
			// The texts for an API's manual can be half of a controller, and no rule
			// reads them.
			documenting = previous == '@' && file.imports.getOrDefault(this.lexer.word(), "").startsWith("io.swagger.");
			if (token == '{' && !type && signature && !value && parentheses == 0 && !withBodies) {
				cutBlock();
			}
			else {
				copy(false);
				if (token == '{' && !type) {
					copyBlock();
				}
			}
			parentheses += (token != '(') ? 0 : 1;
			parentheses -= (token != ')') ? 0 : 1;
			if (parentheses == 0) {
				boolean goesOn = token != ';' && (value || (token != '{' && token != '}'));
				type = goesOn && (type || (token == Lexer.WORD && previous != '.' && this.lexer.declaresType()));
				value = goesOn && (value || token == '=' || this.lexer.declaresDefault());
				signature = goesOn && (signature || token == ')');
			}
			previous = token;
		}
	}

	private void cutBlock() {
		int start = this.lexer.start();
		int first = currentLine();
		copy(true);
		this.lexer.skipTo('{', '}');
		this.cuts.put(this.lines.size(), new Cut(start, this.lexer.end(), first));
		this.code.append('}');
	}

	/**
	 * Copies up to the bracket that closes the last one. The parser knows no local enums.
	 */
	private void copyBlock() {
		for (int depth = 1; depth > 0;) {
			int token = copyNext();
			if (token == '{') {
				depth++;
			}
			else if (token == '}' || token == Lexer.END) {
				depth--;
			}
			else if (this.lexer.is("enum")) {
				this.code.replace(this.code.length() - "enum".length(), this.code.length(), "class");
				while (token != '{' && token != Lexer.END) {
					token = copyNext();
				}
				this.lexer.skipTo('{', '}');
				this.code.append('}');
			}
		}
	}

	private int copyNext() {
		int token = this.lexer.next();
		if (token != Lexer.END) {
			copy(false);
		}
		return token;
	}

	private void copy(boolean onNewLine) {
		int start = this.lexer.start();
		int from = currentLine();
		if (this.lines.isEmpty() || onNewLine || from != this.lines.get(this.lines.size() - 1)) {
			this.code.append(this.lines.isEmpty() ? "" : "\n");
			this.lines.add(from);
		}
		else if (start > this.copied && SEPARATORS.indexOf(this.text.charAt(start)) < 0
				&& SEPARATORS.indexOf(this.code.charAt(this.code.length() - 1)) < 0) {
			this.code.append(' ');
		}
		this.copied = this.lexer.end();
		this.code.append(this.text, start, this.copied);
		// A text block brings lines of its own.
		while (from < lineAt(this.copied)) {
			this.lines.add(++from);
		}
	}

	private int currentLine() {
		return lineAt(this.lexer.start());
	}

	private int lineAt(int offset) {
		while (this.lineEnd >= 0 && this.lineEnd < offset) {
			this.line++;
			this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
		}
		return this.line;
	}

	/**
	 * Where a body stands in the text.
	 *
	 * @param start the offset of its opening bracket
	 * @param end the offset after its closing bracket
	 * @param line the line on which it starts
	 */
	record Cut(int start, int end, int line) {
	}

}
