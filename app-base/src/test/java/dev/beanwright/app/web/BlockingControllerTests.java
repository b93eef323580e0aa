package dev.beanwright.app.web;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.MDC;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.security.core.context.SecurityContextHolder;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RawClient;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

import static org.assertj.core.api.Assertions.assertThat;

class BlockingControllerTests {

	private static final String WORK = "/probe/work";

	@AutoClose
	private static final RunningApp APP = RunningApp.start(Database.DEFAULT.create(), "--hello.pools.jdbc-threads=1",
			"--hello.pools.jdbc-queue=1", "--hello.pools.max-wait=2s");

	private final ProbeController controller = APP.bean(ProbeController.class);

	private final Api user = APP.user("ann");

	private final CompletableFuture<String> release = new CompletableFuture<>();

	@AfterEach
	void releaseTheThread() {
		this.release.complete("released");
	}

	@Test
	void methodRunsOnThePoolWithItsTraceAndItsCallerEvenAfterALateBody() throws IOException {
		String trace = "0af7651916cd43dd8448eb211c80319c";
		Api traced = this.user.with("traceparent", "00-" + trace + "-b7ad6b7169203331-01");
		List<String> seen = new CopyOnWriteArrayList<>();
		this.controller.work = () -> String.valueOf(seen.add(String.join(" ", Thread.currentThread().getName(),
				MDC.get("traceId"), SecurityContextHolder.getContext().getAuthentication().getName())));
		traced.get(WORK).expect(200);
		try (RawClient late = new RawClient(traced).beginBody("POST", WORK, 2)) {
			assertThat(late.send("{}").status()).isEqualTo(200);
		}
		assertThat(seen).hasSize(2).containsOnly("jdbc-1 " + trace + " ann");
		assertThat(APP.bean(EnableBlockingPools.JDBC, BlockingPool.class)
			.call(() -> SecurityContextHolder.getContext().getAuthentication() == null)
			.block()).as("the thread has forgotten the caller").isTrue();
	}

	@Test
	void clientThatHangsUpInterruptsNothing() throws IOException {
		CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
		CompletableFuture<Boolean> started = new CompletableFuture<>();
		this.controller.work = () -> started.complete(true) + this.release.join()
				+ interrupted.complete(Thread.interrupted());
		try (RawClient client = new RawClient(this.user).begin("GET", WORK)) {
			assertThat(started).succeedsWithin(Patience.LIMIT);
		}
		Patience.eventually()
			.until(() -> APP.bean(MeterRegistry.class)
				.find("http.server.requests")
				.tag("outcome", "UNKNOWN")
				.timer() != null);
		this.release.complete("released");
		assertThat(interrupted).succeedsWithin(Patience.LIMIT).isEqualTo(false);
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void requestThatFindsThePoolFullOrHasWaitedTooLongGets503(CapturedOutput output) throws IOException {
		AtomicInteger calls = new AtomicInteger();
		this.controller.work = () -> calls.incrementAndGet() + this.release.join();
		try (RawClient running = new RawClient(this.user).begin("GET", WORK);
				RawClient waiting = new RawClient(this.user)) {
			Patience.eventually().until(() -> calls.get() == 1);
			waiting.begin("GET", WORK);
			awaitGauge("executor.queued", 1);
			Instant late = Instant.now().plusSeconds(2);
			assertThat(this.user.get(WORK).expectProblem(503, "busy").header("Retry-After")).isEqualTo("1");
			Patience.eventually().until(() -> Instant.now().isAfter(late));
			this.release.complete("released");
			assertThat(List.of(running.status(), waiting.status())).containsExactly(200, 503);
		}
		assertThat(calls).hasValue(1);
		assertThat(output).doesNotContain("ERROR");
	}

	private static void awaitGauge(String name, int value) {
		Patience.eventually()
			.until(() -> APP.bean(MeterRegistry.class).get(name).tag("name", "jdbc").gauge().value() == value);
	}

}
