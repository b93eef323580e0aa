package dev.beanwright.convert.observe;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.support.SimpleThreadScope;

/**
 * Takes the place of a scope that is active only during a request, a step or a job, so
 * that its beans can be created and read.
 */
final class StandInScope extends SimpleThreadScope {

	private static final Set<String> BATCH_MAPS = Set.of("jobParameters", "jobExecutionContext",
			"stepExecutionContext");

	private boolean numeric;

	/**
	 * Looks a bean up with text for each late-bound value, and failing that with numbers.
	 */
	Object within(Supplier<Object> lookup) {
		try {
			this.numeric = false;
			return lookup.get();
		}
		catch (BeansException ex) {
			if (!ex.contains(TypeMismatchException.class)) {
				throw ex;
			}
			this.numeric = true;
			return lookup.get();
		}
	}

	@Override
	public @Nullable Object resolveContextualObject(String key) {
		return BATCH_MAPS.contains(key) ? new EveryKey(key, this.numeric) : null;
	}

	/**
	 * Has a value for any key, and one that tells the keys apart.
	 */
	private static final class EveryKey extends AbstractMap<Object, String> {

		private final String name;

		private final boolean numeric;

		EveryKey(String name, boolean numeric) {
			this.name = name;
			this.numeric = numeric;
		}

		@Override
		public String get(Object key) {
			String text = this.name + "[" + key + "]";
			return this.numeric ? String.valueOf(1 + Math.floorMod(text.hashCode(), Short.MAX_VALUE)) : text;
		}

		@Override
		public Set<Map.Entry<Object, String>> entrySet() {
			return Set.of();
		}

	}

}
