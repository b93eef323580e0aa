package dev.beanwright.infra.web;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

	private static final Pattern NUMBERED = Pattern.compile("seq-(\\d{1,18})");

	/**
	 * Reads one page of rows that have a rising number, such as a generated id, from the
	 * highest down. Rows that are added meanwhile do not shift later pages.
	 * @param cursor the caller's cursor, or null for the first page
	 * @param query reads rows below the given number, at most as many as given
	 */
	public static <T> Page<T> newestFirst(@Nullable String cursor, int limit, BiFunction<Long, Integer, List<T>> query,
			ToLongFunction<T> numberOf) {
		long before = (cursor != null) ? numberIn(cursor) : Long.MAX_VALUE;
		return read(limit, (rows) -> query.apply(before, rows), (last) -> "seq-" + numberOf.applyAsLong(last));
	}

	private static long numberIn(String cursor) {
		Matcher numbered = NUMBERED.matcher(cursor);
		if (!numbered.matches()) {
			throw badCursor();
		}
		return Long.parseLong(numbered.group(1));
	}

	/**
	 * Reads one page, in the order of any unique key.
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
