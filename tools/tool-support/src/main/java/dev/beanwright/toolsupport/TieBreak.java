package dev.beanwright.toolsupport;

import java.util.List;

/**
 * The steps by which Spring chooses among several beans that fit an injection point.
 */
public enum TieBreak {

	PRIMARY, LOCAL_PRIMARY, NON_FALLBACK, NAME, QUALIFIER, PRIORITY, DEFAULT_CANDIDATE, CONTAINERS_OWN;

	/** Returns the steps in Spring's order. The first that leaves one bean decides. */
	public static List<TieBreak> inOrder(boolean sinceSpring62) {
		return sinceSpring62 ? List.of(values()) : List.of(PRIMARY, LOCAL_PRIMARY, PRIORITY, CONTAINERS_OWN, NAME);
	}

}
