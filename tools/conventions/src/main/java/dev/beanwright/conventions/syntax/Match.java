package dev.beanwright.conventions.syntax;

/**
 * The answer to a question that sources alone cannot always settle.
 */
public enum Match {

	NO, MAYBE, YES;

	public static Match of(boolean certain) {
		return certain ? YES : NO;
	}

	public Match and(Match other) {
		return (compareTo(other) <= 0) ? this : other;
	}

	public Match or(Match other) {
		return (compareTo(other) >= 0) ? this : other;
	}

}
