package dev.beanwright.conventions.syntax;

/**
 * A way in which a file uses a word. The survey notes these without parsing, so that only
 * the files that have one need to be read in full.
 */
public enum Use {

	/** A capitalised name, anywhere in the code. */
	NAME,

	/** {@code new Name}. */
	CREATION,

	/** {@code Name.class}. */
	CLASS_LITERAL,

	/** A call of a method on {@code this}, with or without saying so. */
	OWN_CALL,

	/** A call of a method on anything else, or a reference to one. */
	CALL,

	/** A string with exactly this text. */
	STRING;

	int hash(String word) {
		// Spreads the bits, since names that differ little have close hash codes.
		return word.hashCode() * 0x9E3779B1 + name().hashCode();
	}

}
