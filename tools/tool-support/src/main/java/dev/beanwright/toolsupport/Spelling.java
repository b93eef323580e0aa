package dev.beanwright.toolsupport;

import java.util.stream.IntStream;

/**
 * Tells how near a misspelt name is to a real one.
 */
public final class Spelling {

	private Spelling() {
	}

	/** Levenshtein's distance, without regard to case. */
	public static int distance(String one, String other) {
		int[] row = IntStream.rangeClosed(0, other.length()).toArray();
		for (int i = 0; i < one.length(); i++) {
			int diagonal = row[0]++;
			for (int j = 0; j < other.length(); j++) {
				int replace = diagonal + (one.regionMatches(true, i, other, j, 1) ? 0 : 1);
				diagonal = row[j + 1];
				row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
			}
		}
		return row[other.length()];
	}

}
