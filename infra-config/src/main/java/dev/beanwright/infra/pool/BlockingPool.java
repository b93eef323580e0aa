package dev.beanwright.infra.pool;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.ExecutorServiceMetrics;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/**
 * Runs blocking work on a fixed number of threads behind a bounded queue.
 * <p>
 * Reactor's schedulers interrupt a worker when its subscriber cancels, as happens
 * whenever a client disconnects, and an interrupt can close a JDBC driver's file or
 * socket. Here cancelled work is skipped if it has not begun, and otherwise runs to its
 * end.
 */
public final class BlockingPool implements MeterBinder, AutoCloseable {

	private static final ContextSnapshotFactory CONTEXT = ContextSnapshotFactory.builder().build();

	private final String name;

	private final Duration maxWait;

	private final ThreadPoolExecutor executor;

	public BlockingPool(String name, int threads, int queue, Duration maxWait) {
		this.name = name;
		this.maxWait = maxWait;
		this.executor = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(queue),
				new CustomizableThreadFactory(name + "-"), (work, pool) -> {
					throw full();
				});
	}

	/**
	 * Runs the work on subscription, with the subscriber's trace id in its log lines.
	 * @return the result, or a {@link RejectedExecutionException} if the queue is full or
	 * the work has waited too long
	 */
	public <T> Mono<T> call(Supplier<T> work) {
		return Mono.deferContextual((context) -> {
			long queuedAt = System.nanoTime();
			return Mono
				.fromFuture(CompletableFuture.supplyAsync(() -> execute(work, queuedAt, context), this.executor));
		});
	}

	/**
	 * Runs work that has no result, as {@link #call} does.
	 */
	public Mono<Void> run(Runnable work) {
		return call(() -> {
			work.run();
			return true;
		}).then();
	}

	// For callers that have no Mono to fail.
	void execute(Runnable work, Consumer<RejectedExecutionException> onRefusal) {
		long queuedAt = System.nanoTime();
		try {
			this.executor.execute(() -> {
				if (isLate(queuedAt)) {
					onRefusal.accept(full());
				}
				else {
					work.run();
				}
			});
		}
		catch (RejectedExecutionException ex) {
			onRefusal.accept(ex);
		}
	}

	private boolean isLate(long queuedAt) {
		return System.nanoTime() - queuedAt > this.maxWait.toNanos();
	}

	private <T> T execute(Supplier<T> work, long queuedAt, ContextView context) {
		if (isLate(queuedAt)) {
			throw full();
		}
		try (ContextSnapshot.Scope ignored = CONTEXT.setThreadLocalsFrom(context)) {
			return work.get();
		}
	}

	private RejectedExecutionException full() {
		return new RejectedExecutionException("The " + this.name + " pool is full");
	}

	@Override
	public void bindTo(MeterRegistry registry) {
		new ExecutorServiceMetrics(this.executor, this.name, Tags.empty()).bindTo(registry);
	}

	@Override
	public void close() {
		this.executor.shutdown();
		try {
			this.executor.awaitTermination(this.maxWait.toMillis(), TimeUnit.MILLISECONDS);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
		}
	}

}
