package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * What one quick pass over a Java file tells: enough to index it, and to decide whether
 * it is worth parsing.
 */
final class Survey {

	final List<String> typeNames = new ArrayList<>(1);

	final Set<String> annotations = new HashSet<>();

	String packageName = "";

	final List<String> annotationNames = new ArrayList<>(0);

	/** Whether it has unbalanced brackets, an unfinished literal, or code but no type. */
	boolean suspect;

	boolean declaresEnum;

	private final int[] capitalisedWords;

	private final StringBuilder brackets = new StringBuilder();

	private String lastCapitalised = "";

	Survey(String text) throws UnreadableException {
		IntStream.Builder words = IntStream.builder();
		Lexer lexer = new Lexer(text);
		int previous = Lexer.END;
		for (int token = lexer.next(); token != Lexer.END; token = lexer.next()) {
			if (token != Lexer.WORD) {
				punctuation(token);
			}
			else if (Character.isUpperCase(text.charAt(lexer.start()))) {
				capitalised(lexer.word(), previous, words);
			}
			else if (previous != '.' && lexer.declaresType()) {
				typeName(lexer, previous == '@');
			}
			else if (lexer.is("package")) {
				this.packageName = dottedName(lexer);
			}
			else if (previous == '@') {
				continue; // The package of a qualified annotation.
			}
			previous = (token != '.' || previous != '@') ? token : previous;
		}
		this.suspect |= !this.brackets.isEmpty() || (this.typeNames.isEmpty() && previous != Lexer.END);
		this.capitalisedWords = distinct(words.build().sorted().toArray());
	}

	/**
	 * Whether one of the words occurs outside comments and strings. Rarely true in error.
	 */

	boolean mentionsAny(Set<Integer> wordHashes) {
		return Arrays.stream(this.capitalisedWords).anyMatch(wordHashes::contains);
	}

	private void capitalised(String word, int previous, IntStream.Builder words) {
		words.add(word.hashCode());
		if (previous == '.' && word.equals("Builder")) {
			words.add((this.lastCapitalised + ".Builder").hashCode());
		}
		this.lastCapitalised = word;
		if (previous == '@') {
			this.annotations.add(word.intern());
		}
	}

	private void typeName(Lexer lexer, boolean annotation) {
		this.declaresEnum |= lexer.is("enum");
		this.suspect |= lexer.next() != Lexer.WORD;
		if (annotation) {
			this.annotationNames.add(lexer.word());
		}
		if (this.brackets.isEmpty()) {
			this.typeNames.add(lexer.word());
		}
	}

	private void punctuation(int token) throws UnreadableException {
		if (token == '(' || token == '{' || token == '[') {
			this.brackets.append(")}]".charAt("({[".indexOf(token)));
			if (this.brackets.length() > SourceText.MAX_DEPTH) {
				throw new UnreadableException("nested deeper than the limit of " + SourceText.MAX_DEPTH + " levels");
			}
		}
		else if (token == ')' || token == '}' || token == ']') {
			int last = this.brackets.length() - 1;
			this.suspect |= last < 0 || this.brackets.charAt(last) != token;
			this.brackets.setLength(Math.max(last, 0));
		}
		this.suspect |= token == Lexer.BROKEN;
	}

	private static String dottedName(Lexer lexer) {
		StringBuilder name = new StringBuilder();
		for (int token = lexer.next(); token == Lexer.WORD || token == '.'; token = lexer.next()) {
			name.append(lexer.word());
		}
		return name.toString().intern();
	}

	private static int[] distinct(int[] sorted) {
		int count = 0;
		for (int value : sorted) {
			if (count == 0 || sorted[count - 1] != value) {
				sorted[count++] = value;
			}
		}
		return Arrays.copyOf(sorted, count);
	}

}
