package dev.beanwright.conventions.source;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs work on threads whose stacks are deep enough for a recursive parser, so that a
 * result does not depend on who called.
 */
public final class Workers {

	private static final long STACK_SIZE = 16L * 1024 * 1024;

	/** Each thread holds a whole syntax tree, so more of them would need more heap. */
	private static final int MAX_THREADS = 4;

	private Workers() {
	}

	public static <T> T call(Supplier<T> work) {
		return map(List.of(work), Supplier::get).get(0);
	}

	/** Applies the function to all items in parallel, and keeps their order. */
	public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
		ExecutorService pool = Executors.newFixedThreadPool(
				Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()),
				(task) -> new Thread(null, task, "conventions", STACK_SIZE));
		try {
			List<CompletableFuture<R>> results = items.stream()
				.map((item) -> CompletableFuture.supplyAsync(() -> function.apply(item), pool))
				.toList();
			return results.stream().map(CompletableFuture::join).toList();
		}
		catch (CompletionException ex) {
			if (ex.getCause() instanceof OutOfMemoryError) {
				throw new CannotCheckException("The heap is too small for these sources. Raise it with java -Xmx");
			}
			throw (ex.getCause() instanceof RuntimeException cause) ? cause : ex;
		}
		finally {
			pool.shutdownNow();
		}
	}

}
