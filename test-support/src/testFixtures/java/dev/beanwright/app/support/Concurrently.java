package dev.beanwright.app.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

public final class Concurrently {

	private Concurrently() {
	}

	/**
	 * Runs a task on several threads that are released together, and returns the results.
	 */
	public static <T> List<T> run(int threads, IntFunction<T> task) {
		ExecutorService executor = Executors.newFixedThreadPool(threads);
		Phaser start = new Phaser(threads);
		try {
			List<CompletableFuture<T>> results = IntStream.range(0, threads)
				.mapToObj((index) -> CompletableFuture.supplyAsync(() -> {
					start.arriveAndAwaitAdvance();
					return task.apply(index);
				}, executor))
				.toList();
			return results.stream().map(CompletableFuture::join).toList();
		}
		finally {
			executor.shutdown();
		}
	}

}
