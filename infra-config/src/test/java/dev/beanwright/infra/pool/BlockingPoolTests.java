package dev.beanwright.infra.pool;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import reactor.core.Disposable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class BlockingPoolTests {

	private final BlockingPool pool = new BlockingPool("test", 1, 2, Duration.ofMinutes(1));

	private final CompletableFuture<Void> release = new CompletableFuture<>();

	@AfterEach
	void closePool() {
		this.release.complete(null);
		this.pool.close();
	}

	@Test
	void workBeyondTheQueueIsRefused() {
		List<CompletableFuture<Void>> accepted = Stream.generate(() -> this.pool.run(this.release::join).toFuture())
			.limit(3)
			.toList();
		assertThatExceptionOfType(RejectedExecutionException.class).isThrownBy(this.pool.call(() -> 1)::block);
		assertThat(accepted).noneMatch(CompletableFuture::isDone);
	}

	@Test
	void workThatHasWaitedTooLongIsRefused() {
		try (BlockingPool impatient = new BlockingPool("test", 1, 1, Duration.ofNanos(1))) {
			assertThatExceptionOfType(RejectedExecutionException.class).isThrownBy(impatient.call(() -> 1)::block);
		}
	}

	@Test
	void cancellingSkipsWaitingWorkAndInterruptsNone() {
		CompletableFuture<Void> started = new CompletableFuture<>();
		List<String> events = new CopyOnWriteArrayList<>();
		Disposable running = this.pool.run(() -> {
			started.complete(null);
			this.release.join();
			events.add(Thread.interrupted() ? "interrupted" : "finished");
		}).subscribe();
		Disposable waiting = this.pool.run(() -> events.add("ran though cancelled")).subscribe();
		started.join();
		running.dispose();
		waiting.dispose();
		this.release.complete(null);
		assertThat(this.pool.call(() -> List.copyOf(events)).block()).containsExactly("finished");
	}

	@Test
	void annotationProvidesTwoPoolsAndChecksTheirSizes() {
		ApplicationContextRunner runner = new ApplicationContextRunner().withUserConfiguration(PoolsConfig.class);
		runner.run((context) -> assertThat(context).getBeanNames(BlockingPool.class)
			.containsExactly(EnableBlockingPools.JDBC, EnableBlockingPools.HASHING));
		runner.withPropertyValues("hello.pools.jdbc-threads=0")
			.run((context) -> assertThat(context).getFailure().hasStackTraceContaining("jdbcThreads"));
	}

	@EnableBlockingPools
	static class PoolsConfig {

	}

}
