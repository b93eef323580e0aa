package dev.beanwright.wiring.outcome;

import java.io.Serializable;

/**
 * A place in the sources, as far as the class path tells it.
 *
 * @param file a source file or resource, by its path below the source root; or, after
 * {@link #OUTSIDE}, a file by its path from the working directory
 * @param line the line, from 1, or 0 if it is not known
 * @param word a word of the declaration, which is on that line or above it; or empty
 */
public record Place(String file, int line, String word) implements Serializable {

	/** What the path of a file that is not on the class path starts with. */
	public static final String OUTSIDE = "./";

}
