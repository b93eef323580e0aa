package dev.beanwright.app.journey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import io.micrometer.core.instrument.MeterRegistry;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.springframework.http.client.ReactorResourceFactory;
import reactor.core.scheduler.Schedulers;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.ThreadRecorder;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class BlockingWorkTests {

	private final RunningApp app;

	BlockingWorkTests(Database database) {
		this.app = RunningApp.shared(database);
	}

	@Test
	void jdbcAndHashingStayOnTheirOwnThreads() {
		ThreadRecorder threads = this.app.bean(ThreadRecorder.class);
		threads.jdbc().clear();
		threads.hashing().clear();
		useEveryKindOfRoute();
		assertThat(threads.hashing()).isNotEmpty().allMatch((thread) -> thread.getName().startsWith("hashing-"));
		assertThat(threads.jdbc()).anyMatch((thread) -> thread.getName().startsWith("jdbc-"))
			.noneMatch(Schedulers::isNonBlockingThread);
	}

	@Test
	void noEventLoopWaitsForAThreadASocketOrAFile() throws IOException {
		// The first use reads classes from their jars.
		useEveryKindOfRoute();
		assertThat(waitsOfEventLoopsDuring(this::useEveryKindOfRoute)).isEmpty();
		Runnable blocking = () -> this.app.bean(ReactorResourceFactory.class)
			.getLoopResources()
			.onServer(true)
			.submit(() -> LockSupport.parkNanos(1))
			.syncUninterruptibly();
		assertThat(waitsOfEventLoopsDuring(blocking)).as("a wait is noticed").isNotEmpty();
	}

	private void useEveryKindOfRoute() {
		Api user = this.app.anonymous().signIn(this.app.admin().createAccount("USER"));
		GreetingApi greetings = new GreetingApi(user);
		String location = greetings.send("With a body", "scripted");
		greetings.awaitStatus(location, "DELIVERED");
		user.post(location + "/retry").expect(409);
		user.get("/api/greetings").expect(200);
		user.get("/api/greetings/export").expect(200);
		user.delete(location).expect(204);
		user.requestToken(UUID.randomUUID().toString(), "wrong password").expect(401);
		user.get("/actuator/health/readiness").expect(200);
		this.app.admin().get("/actuator/prometheus").expect(200);
		this.app.admin().get("/actuator/jobs").expect(200);
	}

	private static List<RecordedEvent> waitsOfEventLoopsDuring(Runnable action) throws IOException {
		Path file = Scratch.folder().resolve("waits.jfr");
		try (Recording recording = new Recording()) {
			Stream.of("ThreadPark", "ThreadSleep", "JavaMonitorWait", "SocketRead", "FileRead")
				.forEach((event) -> recording.enable("jdk." + event).withoutThreshold().withStackTrace());
			recording.start();
			action.run();
			recording.dump(file);
		}
		// The loop's own reads never wait, and a queue's lock or a class takes a moment.
		Pattern harmless = Pattern.compile("io.netty.buffer|.*ReentrantLock|.*ClassLoader");
		return RecordingFile.readAllEvents(file)
			.stream()
			.filter((event) -> event.getThread() != null
					&& String.valueOf(event.getThread().getJavaName()).matches("webflux-http-.*"))
			.filter((event) -> event.getStackTrace()
				.getFrames()
				.stream()
				.noneMatch((frame) -> harmless.matcher(frame.getMethod().getType().getName()).lookingAt()))
			.toList();
	}

	@Test
	void fullJdbcPoolAnswers503AndStoresNothing() {
		GreetingApi greetings = new GreetingApi(this.app.newUser());
		whileFull(EnableBlockingPools.JDBC, () -> assertBusy(greetings.post("Shed")));
		assertThat(greetings.all()).isEmpty();
	}

	@Test
	void fullHashingPoolRefusesLoginsAndNothingElse() {
		GreetingApi greetings = new GreetingApi(this.app.newUser());
		whileFull(EnableBlockingPools.HASHING, () -> {
			assertBusy(greetings.api().requestToken("admin", Api.PASSWORD));
			greetings.post("Still served").expect(201);
		});
	}

	private static void assertBusy(Answer answer) {
		assertThat(answer.expectProblem(503, "busy").header("Retry-After")).isEqualTo("1");
	}

	private void whileFull(String poolName, Runnable action) {
		BlockingPool pool = this.app.bean(poolName, BlockingPool.class);
		MeterRegistry meters = this.app.bean(MeterRegistry.class);
		String name = poolName.replace("BlockingPool", "");
		CompletableFuture<Void> release = new CompletableFuture<>();
		List<CompletableFuture<Void>> held = new ArrayList<>();
		try {
			Patience.eventually().until(() -> {
				IntStream.range(0, 100)
					.forEach((index) -> held.add(pool.run(release::join).onErrorComplete().toFuture()));
				ToDoubleFunction<String> gauge = (meter) -> meters.get(meter).tag("name", name).gauge().value();
				return gauge.applyAsDouble("executor.active") == gauge.applyAsDouble("executor.pool.max")
						&& gauge.applyAsDouble("executor.queue.remaining") == 0;
			});
			action.run();
		}
		finally {
			release.complete(null);
			held.forEach(CompletableFuture::join);
		}
	}

}
