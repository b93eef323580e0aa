package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * What one quick pass over a Java file tells: enough to index it, and to decide whether
 * it is worth parsing.
 */
final class Survey {

	private static final int LONGEST_STRING = 120;

	private static final Set<String> BEFORE_CALLS = Set.of("return", "else", "throw", "yield", "do", "assert");

	final List<String> typeNames = new ArrayList<>(1);

	/** The words after {@code extends} or {@code implements}. */
	final List<String> supertypeNames = new ArrayList<>(0);

	final Set<String> annotations = new HashSet<>();

	String packageName = "";

	final List<String> annotationNames = new ArrayList<>(0);

	/** Whether it has unbalanced brackets, an unfinished literal, or code but no type. */
	boolean suspect;

	boolean declaresEnum;

	/** The hashes of the words that it uses, in order. */
	final int[] uses;

	private final StringBuilder brackets = new StringBuilder();

	private String lastCapitalised = "";

	private String lastWord = "";

	private boolean inSupertypes;

	/** Whether the last word is a part of the name after {@code new}. */
	private boolean inCreation;

	private int typeArguments;

	/** How the last word is called, if a bracket follows it. */
	private @Nullable Use call;

	Survey(String text) throws UnreadableException {
		IntStream.Builder words = IntStream.builder();
		Lexer lexer = new Lexer(text, 0);
		int previous = Lexer.END;
		for (int token = lexer.next(); token != Lexer.END; token = lexer.next()) {
			noteUse(lexer, token, previous, words);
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
		this.uses = distinct(words.build().sorted().toArray());
	}

	/**
	 * Whether one of the words occurs outside comments and strings. Rarely true in error.
	 */

	boolean mentionsAny(Set<Integer> wordHashes) {
		return Arrays.stream(this.uses).anyMatch(wordHashes::contains);
	}

	boolean has(int useHash) {
		return Arrays.binarySearch(this.uses, useHash) >= 0;
	}

	private void noteUse(Lexer lexer, int token, int previous, IntStream.Builder words) {
		if (token == '(' && previous == Lexer.WORD && this.call != null) {
			words.add(this.call.hash(this.lastWord));
		}
		else if (token == Lexer.LITERAL && lexer.end() - lexer.start() < LONGEST_STRING) {
			String literal = lexer.word();
			words.add(Use.STRING.hash(literal.substring(1, literal.length() - 1)));
		}
		else if (token == Lexer.WORD) {
			String word = lexer.word();
			this.inCreation = this.lastWord.equals("new") || (this.inCreation && previous == '.');
			if (this.inCreation) {
				words.add(Use.CREATION.hash(word));
			}
			else if (previous == '.' && word.equals("class")) {
				words.add(Use.CLASS_LITERAL.hash(this.lastWord));
			}
			if (this.inSupertypes && this.typeArguments == 0) {
				this.supertypeNames.add(word.intern());
			}
			this.inSupertypes |= previous != '?' && (word.equals("extends") || word.equals("implements"));
			this.call = callAfter(previous);
			if (previous == ':') {
				words.add((this.lastWord.equals("this") ? Use.OWN_CALL : Use.CALL).hash(word));
			}
			this.lastWord = word;
		}
	}

	// In a method's declaration, the name comes after a type, outside any body.
	private @Nullable Use callAfter(int previous) {
		if (previous == '.') {
			return this.lastWord.equals("this") ? Use.OWN_CALL : Use.CALL;
		}
		boolean declared = this.brackets.length() < 2
				|| (previous == Lexer.WORD && !BEFORE_CALLS.contains(this.lastWord));
		return declared ? null : Use.OWN_CALL;
	}

	private void capitalised(String word, int previous, IntStream.Builder words) {
		words.add(Use.NAME.hash(word));
		if (previous == '.' && word.equals("Builder")) {
			words.add(Use.NAME.hash(this.lastCapitalised + ".Builder"));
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
		this.inCreation &= token == '.';
		this.inSupertypes &= token != '{' && token != ';';
		this.typeArguments = this.inSupertypes
				? Math.max(this.typeArguments + ((token != '<') ? 0 : 1) - ((token != '>') ? 0 : 1), 0) : 0;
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
