package dev.beanwright.conventions.syntax;

import java.util.HashSet;
import java.util.Set;

import org.jspecify.annotations.Nullable;

/**
 * Cuts Java text down to what the rules need, keeping every line in its place. Comments,
 * method bodies and plain methods are most of the parser's work.
 */
final class Outline {

	private final String text;

	private final Lexer lexer;

	private final StringBuilder out = new StringBuilder();

	private final Set<String> typeNames = new HashSet<>();

	private int copied;

	private Outline(String text) {
		this.text = text;
		this.lexer = new Lexer(text);
	}

	/** Drops comments and bodies. */
	static String of(String text) {
		return new Outline(text).cut(null);
	}

	/**
	 * Also drops the methods that are not final and have none of these annotations, even
	 * on a parameter.
	 */
	static String lean(String text, Set<String> annotations) {
		return new Outline(text).cut(annotations);
	}

	/**
	 * Makes empty classes of the enums that may be local, which the parser does not know.
	 */
	static String withoutLocalEnums(String text) {
		return new Outline(text).replaceEnums();
	}

	private String cut(@Nullable Set<String> annotations) {
		Member member = new Member(0);
		int parentheses = 0;
		int previous = Lexer.END;
		for (int token = next(); token != Lexer.END; token = next()) {
			if (token == Lexer.WORD) {
				member.wanted |= annotations == null || (parentheses == 0 && this.lexer.is("final"))
						|| ((previous == '@' || previous == '.') && annotations.contains(this.lexer.word()));
			}
			parentheses += (token != '(') ? 0 : 1;
			parentheses -= (token != ')') ? 0 : 1;
			if (parentheses == ((token != '(') ? 0 : 1)) {
				member = advance(member, token, previous);
			}
			previous = token;
		}
		return this.out.toString();
	}

	/**
	 * Takes a token outside parentheses, and returns the member that the next belongs to.
	 */
	private Member advance(Member member, int token, int previous) {
		if (token == Lexer.WORD) {
			member.word = (previous != '@' && previous != '.') ? this.lexer.word() : "";
			if (previous != '.' && this.lexer.declaresType()) {
				member.type = true;
				next();
				this.typeNames.add(this.lexer.word());
			}
		}
		else if (token == '(') {
			member.method |= !member.word.isEmpty() && !this.typeNames.contains(member.word);
		}
		member.assigned |= token == '=';
		member.wanted |= member.assigned || member.type;
		if (token == '{' && !member.type && !(previous == Lexer.WORD && member.word.equals("default"))) {
			skipBlock();
			this.out.append('}');
		}
		if (token != ';' && (member.assigned || (token != '{' && token != '}'))) {
			return member;
		}
		if (member.method && !member.wanted) {
			String dropped = this.out.substring(member.start);
			this.out.setLength(member.start);
			keepLineEnds(dropped, 0, dropped.length());
		}
		return new Member(this.out.length());
	}

	private String replaceEnums() {
		int depth = 0;
		for (int token = next(); token != Lexer.END; token = next()) {
			if (token == '{' || token == '}') {
				depth += (token != '}') ? 1 : -1;
			}
			else if (depth > 1 && this.lexer.is("enum")) {
				this.out.replace(this.out.length() - "enum".length(), this.out.length(), "class");
				while (token != '{' && token != Lexer.END) {
					token = next();
				}
				skipBlock();
				this.out.append('}');
			}
		}
		return this.out.toString();
	}

	/** Copies the next token, without the comments before it. */
	private int next() {
		int token = this.lexer.next();
		if (token != Lexer.END) {
			keepLineEnds(this.text, this.copied, this.lexer.start());
			this.out.append(this.text, this.lexer.start(), this.lexer.end());
			this.copied = this.lexer.end();
		}
		return token;
	}

	private void skipBlock() {
		int depth = 1;
		while (depth > 0) {
			int token = this.lexer.next();
			if (token == '{') {
				depth++;
			}
			else if (token == '}' || token == Lexer.END) {
				depth--;
			}
		}
		keepLineEnds(this.text, this.copied, this.lexer.start());
		this.copied = this.lexer.end();
	}

	private void keepLineEnds(String source, int from, int to) {
		int before = this.out.length();
		for (int i = from; i < to; i++) {
			if (source.charAt(i) == '\n') {
				this.out.append('\n');
			}
		}
		if (from < to && this.out.length() == before) {
			this.out.append(' ');
		}
	}

	/**
	 * What is known of the declaration that is being read.
	 */
	private static final class Member {

		final int start;

		/** The last word, unless it was part of an annotation's or a qualified name. */
		String word = "";

		boolean type;

		boolean method;

		boolean assigned;

		boolean wanted;

		Member(int start) {
			this.start = start;
		}

	}

}
