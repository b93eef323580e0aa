package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Looks into a failure without quoting it, since a message may hold a setting's value.
 */
final class Causes {

	private static final Pattern PLACEHOLDER = Pattern.compile("Could not resolve placeholder '([^']+)'");

	private Causes() {
	}

	/** Returns a failure and its causes, outermost first. */
	static List<Throwable> of(Throwable failure) {
		List<Throwable> causes = new ArrayList<>();
		for (Throwable each = failure; each != null && !causes.contains(each); each = each.getCause()) {
			causes.add(each);
		}
		return causes;
	}

	static <T> Optional<T> find(Throwable failure, Class<T> type) {
		return of(failure).stream().filter(type::isInstance).map(type::cast).findFirst();
	}

	static Throwable root(Throwable failure) {
		List<Throwable> causes = of(failure);
		return causes.get(causes.size() - 1);
	}

	/** Returns the key of the placeholder that could not be resolved. */
	static Optional<String> placeholder(Throwable failure) {
		return PLACEHOLDER.matcher(String.valueOf(root(failure).getMessage()))
			.results()
			.map((match) -> match.group(1))
			.findFirst();
	}

	/** Names the root cause's class, and the class that it misses, if any. */
	static String name(Throwable failure) {
		Throwable root = root(failure);
		boolean missingClass = root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError;
		return root.getClass().getSimpleName() + (missingClass ? " for " + root.getMessage() : "");
	}

}
