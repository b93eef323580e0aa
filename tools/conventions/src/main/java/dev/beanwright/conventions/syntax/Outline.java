package dev.beanwright.conventions.syntax;

/**
 * Empties the comments and method bodies of Java text, keeping every line in its place.
 * The bodies are most of the parser's work, and few of them matter to a rule.
 */
final class Outline {

	private Outline() {
	}

	static String of(String text) {
		StringBuilder outline = new StringBuilder();
		Lexer lexer = new Lexer(text);
		int copied = 0;
		int parentheses = 0;
		int previous = Lexer.END;
		boolean inHeader = false;
		boolean afterDefault = false;
		for (int token = lexer.next(); token != Lexer.END; token = lexer.next()) {
			blank(text, copied, lexer.start(), outline);
			outline.append(text, lexer.start(), lexer.end());
			copied = lexer.end();
			if (token == '(' || token == ')') {
				parentheses += (token != ')') ? 1 : -1;
			}
			else if (token == Lexer.WORD && parentheses == 0) {
				inHeader |= previous != '.' && lexer.declaresType();
			}
			else if (token == '{' && parentheses == 0) {
				if (!inHeader && !afterDefault) {
					skipBlock(lexer);
					blank(text, copied, lexer.start(), outline);
					outline.append('}');
					copied = lexer.end();
				}
				inHeader = false;
			}
			afterDefault = lexer.is("default");
			previous = token;
		}
		return outline.toString();
	}

	private static void skipBlock(Lexer lexer) {
		int depth = 1;
		while (depth > 0) {
			int token = lexer.next();
			if (token == '{') {
				depth++;
			}
			else if (token == '}' || token == Lexer.END) {
				depth--;
			}
		}
	}

	private static void blank(String text, int from, int to, StringBuilder outline) {
		if (from < to) {
			outline.append(' ');
		}
		for (int i = from; i < to; i++) {
			if (text.charAt(i) == '\n') {
				outline.append('\n');
			}
		}
	}

}
