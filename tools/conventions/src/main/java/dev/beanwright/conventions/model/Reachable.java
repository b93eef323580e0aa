package dev.beanwright.conventions.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Follows links from some starting items until no new one turns up.
 */
public final class Reachable {

	private Reachable() {
	}

	/** The starts and all that they lead to, nearest first. */
	public static <T> Set<T> from(Collection<T> starts, Function<T, Stream<T>> links) {
		Set<T> all = new LinkedHashSet<>(starts);
		for (Deque<T> open = new ArrayDeque<>(all); !open.isEmpty();) {
			links.apply(open.remove()).filter(all::add).forEach(open::add);
		}
		return all;
	}

}
