package dev.beanwright.conventions.syntax;

import java.util.HashSet;
import java.util.Set;

/**
 * Finds the words in a file's constructors and initialisers, without parsing it.
 */
final class EarlyCode {

	private final Set<String> words = new HashSet<>();

	private final Set<String> typeNames = new HashSet<>();

	private final Lexer lexer;

	private EarlyCode(String text) {
		this.lexer = new Lexer(text);
	}

	/** A method that the code calls on its own object is followed by a bracket. */
	static Set<String> words(String text) {
		EarlyCode code = new EarlyCode(text);
		code.readMembers();
		return code.words;
	}

	private void readMembers() {
		boolean type = false;
		boolean early = true;
		String word = "";
		int previous = Lexer.END;
		for (int token = this.lexer.next(); token != Lexer.END; token = this.lexer.next()) {
			if (token == Lexer.WORD && previous != '.' && this.lexer.declaresType()) {
				type = true;
				this.lexer.next();
				this.typeNames.add(this.lexer.word());
			}
			else if (token == Lexer.WORD) {
				word = (previous != '@' && previous != '.') ? this.lexer.word() : "";
			}
			else if (token == '(') {
				early &= word.isEmpty() || this.typeNames.contains(word);
				readUntil(')', false);
			}
			else if (token == '=' || token == '{' || token == ';') {
				if (token == '=' || (token == '{' && !type)) {
					readUntil((token != '=') ? '}' : ';', early || token == '=');
				}
				type = false;
				early = true;
			}
			previous = token;
		}
	}

	private void readUntil(char end, boolean early) {
		int depth = 0;
		int previous = Lexer.END;
		String word = "";
		boolean own = false;
		for (int token = this.lexer.next(); token != Lexer.END
				&& (token != end || depth > 0); token = this.lexer.next()) {
			if (token == Lexer.WORD && early) {
				own = (previous != '.') ? !word.equals("new") : word.equals("this");
				word = this.lexer.word();
				this.words.add(word);
			}
			else if (token == '(' && previous == Lexer.WORD && own) {
				this.words.add(word + "(");
			}
			depth += (token != '(' && token != '{') ? 0 : 1;
			depth -= (token != ')' && token != '}') ? 0 : 1;
			previous = token;
		}
	}

}
