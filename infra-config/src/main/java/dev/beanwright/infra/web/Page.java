package dev.beanwright.infra.web;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

import org.jspecify.annotations.Nullable;

/**
 * One page of a list that is read by keyset.
 *
 * @param <T> the type of the items
 * @param items the items of this page
 * @param next the cursor of the following page, or null at the end
 */
public record Page<T>(List<T> items, @Nullable String next) {

	/**
	 * The most items that a caller may ask for.
	 */
	public static final int MAX_LIMIT = 500;

	/**
	 * Reads one page.
	 * @param limit the caller's limit, which is checked here
	 * @param query reads at most the given number of rows
	 * @param cursorOf gives the cursor that continues after a row
	 */
	public static <T> Page<T> read(int limit, IntFunction<List<T>> query, Function<T, String> cursorOf) {
		if (limit < 1 || limit > MAX_LIMIT) {
			throw Problem.badRequest("'limit' must be from 1 to " + MAX_LIMIT + ".");
		}
		// One row more than asked for tells whether there is another page.
		List<T> rows = query.apply(limit + 1);
		if (rows.size() <= limit) {
			return new Page<>(rows, null);
		}
		return new Page<>(rows.subList(0, limit), cursorOf.apply(rows.get(limit - 1)));
	}

	public static Problem badCursor() {
		return Problem.badRequest("'cursor' must be the 'next' of an earlier page.");
	}

	public <R> Page<R> map(Function<T, R> mapper) {
		return new Page<>(this.items.stream().map(mapper).toList(), this.next);
	}

}
