package dev.beanwright.conventions.syntax;

/**
 * Splits Java text into words and single characters, passing over comments. It is many
 * times faster than the parser, and only decides what the parser needs to see.
 */
final class Lexer {

	static final int END = -1;

	static final int WORD = -2;

	static final int LITERAL = -3;

	/** A comment or literal that never ends. */
	static final int BROKEN = -4;

	private final String text;

	private int start;

	private int end;

	Lexer(String text, int start) {
		this.text = text;
		this.end = start;
	}

	/** Moves on, and returns one of the constants or else the character itself. */
	int next() {
		while (this.end < this.text.length()) {
			this.start = this.end;
			char first = this.text.charAt(this.end++);
			if (first <= ' ') {
				continue;
			}
			if (Character.isJavaIdentifierPart(first)) {
				while (this.end < this.text.length() && Character.isJavaIdentifierPart(this.text.charAt(this.end))) {
					this.end++;
				}
				return WORD;
			}
			if (first == '"' || first == '\'') {
				return literal(first);
			}
			if (first != '/' || !(follows("/") || follows("*"))) {
				return first;
			}
			if (!skipComment()) {
				return BROKEN;
			}
		}
		return END;
	}

	int start() {
		return this.start;
	}

	int end() {
		return this.end;
	}

	String word() {
		return this.text.substring(this.start, this.end);
	}

	boolean is(String word) {
		return this.end - this.start == word.length() && this.text.startsWith(word, this.start);
	}

	/** Whether the current word starts a type, given that no dot comes before it. */
	boolean declaresType() {
		if (!is("record")) {
			return is("class") || is("interface") || is("enum");
		}
		Lexer ahead = new Lexer(this.text, this.end);
		int afterName = (ahead.next() != WORD) ? END : ahead.next();
		return afterName == '(' || afterName == '<';
	}

	/** Whether the current word starts an array that is an annotation's default. */
	boolean declaresDefault() {
		return is("default") && new Lexer(this.text, this.end).next() == '{';
	}

	/** Moves on to the bracket that closes the last one. */
	void skipTo(char open, char close) {
		for (int depth = 1; depth > 0;) {
			int token = next();
			depth += (token != open) ? 0 : 1;
			depth -= (token != close && token != END) ? 0 : 1;
		}
	}

	private boolean follows(String expected) {
		return this.text.startsWith(expected, this.end);
	}

	private boolean skipComment() {
		boolean line = follows("/");
		int close = line ? this.text.indexOf('\n', this.end) : this.text.indexOf("*/", this.end + 1);
		this.end = (close < 0) ? this.text.length() : close + (line ? 0 : 2);
		return line || close >= 0;
	}

	private int literal(char quote) {
		boolean block = quote == '"' && follows("\"\"");
		this.end += block ? 2 : 0;
		while (this.end < this.text.length()) {
			char current = this.text.charAt(this.end++);
			if (current == '\\') {
				this.end = Math.min(this.end + 1, this.text.length());
			}
			else if (current == quote && (!block || follows("\"\""))) {
				this.end += block ? 2 : 0;
				return LITERAL;
			}
			else if (current == '\n' && !block) {
				return BROKEN;
			}
		}
		return BROKEN;
	}

}
