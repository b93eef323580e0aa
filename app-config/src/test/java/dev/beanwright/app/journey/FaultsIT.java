package dev.beanwright.app.journey;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresServer;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Real faults against the packaged jar. What the processes print is the evidence of
 * delivery.
 */
class FaultsIT {

	// A shorter heartbeat only shortens the wait for a killed instance's jobs.
	private static final String QUICK_TAKEOVER = "--hello.jobs.heartbeat=500ms";

	private final List<Jar> started = new ArrayList<>();

	private final Ledger ledger = new Ledger("stdout");

	@AfterEach
	void killAll() {
		this.started.forEach(Jar::kill);
	}

	@ParameterizedTest
	@EnumSource(Database.class)
	void killAmidWritesLosesNothing(Database kind) {
		List<String> database = kind.create();
		Jar jar = serve(database, QUICK_TAKEOVER);
		Api admin = jar.api().signIn("admin");
		for (int round = 0; round < Ledger.ROUNDS; round++) {
			this.ledger.during(List.of(admin), jar::kill);
			jar = serve(database, QUICK_TAKEOVER);
			admin = admin.at(jar.api());
		}
		this.ledger.assertAllDelivered(admin, this::printedNames);
	}

	@Test
	void postgresRestartUnderLoadGives503AndThenRecovers() {
		try (PostgresServer postgres = PostgresServer.start()) {
			Api anonymous = serve(postgres.createDatabase(), QUICK_TAKEOVER).api();
			Api admin = anonymous.signIn("admin");
			for (int round = 0; round < Ledger.ROUNDS; round++) {
				this.ledger.during(List.of(admin), () -> {
					postgres.halt();
					List<Supplier<Answer>> checks = List.of(
							() -> anonymous.get("/actuator/health/liveness").expect(200),
							() -> anonymous.get("/actuator/health/readiness").expect(503),
							() -> new GreetingApi(admin).post("Refused").expectProblem(503, "Try again"));
					Concurrently.run(checks.size(), (index) -> checks.get(index).get());
					postgres.resume();
					this.ledger.awaitMore(50);
				});
			}
			anonymous.get("/actuator/health/readiness").expect(200);
			this.ledger.assertAllDelivered(admin, this::printedNames);
			killAll();
		}
	}

	@Test
	void killingOneOfTwoInstancesLosesNothing() {
		List<String> database = Database.POSTGRES.create();
		Api survivor = serve(database, QUICK_TAKEOVER).api().signIn("admin");
		for (int round = 0; round < Ledger.ROUNDS; round++) {
			Jar victim = serve(database, QUICK_TAKEOVER);
			this.ledger.during(List.of(survivor, survivor.at(victim.api())), victim::kill);
		}
		this.ledger.assertAllDelivered(survivor, this::printedNames);
	}

	@Test
	void twoHealthyInstancesDeliverEachGreetingOnce() {
		List<String> database = Database.POSTGRES.create();
		List<Jar> both = List.of(serve(database), serve(database));
		Api first = both.get(0).api().signIn("admin");
		this.ledger.during(List.of(first, first.at(both.get(1).api())), () -> {
			for (int round = 0; round < Ledger.ROUNDS; round++) {
				this.ledger.awaitMore(300);
			}
		});
		assertThat(this.ledger.assertAllDelivered(first, this::printedNames)).as("repeats").isZero();
		assertThat(both).allMatch((jar) -> Ledger.namesPrintedBy(jar).count() > 10);
	}

	@Test
	void burstsOfDroppedConnectionsLoseNothing() {
		Jar jar = serve(Database.DEFAULT.create());
		Api admin = jar.api().signIn("admin");
		for (int round = 0; round < Ledger.ROUNDS; round++) {
			this.ledger.during(List.of(admin), () -> {
				IntStream.range(0, 5).forEach((burst) -> Concurrently.run(32, (index) -> postAndHangUp(admin, index)));
				this.ledger.awaitMore(20);
			});
		}
		this.ledger.assertAllDelivered(admin, this::printedNames);
		assertThat(jar.output()).doesNotContain("POST /api/greetings failed");
	}

	@Test
	void requestInFlightIsAnsweredBeforeAGracefulShutdown() throws IOException {
		Jar jar = serve(Database.DEFAULT.create());
		Api admin = jar.api().signIn("admin");
		try (Socket socket = new Socket("127.0.0.1", admin.base().getPort())) {
			BufferedReader answer = new BufferedReader(
					new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
			String[] headAndBody = rawPost(admin).split("\r\n\r\n");
			socket.getOutputStream().write(bytes(headAndBody[0] + "\r\nExpect: 100-continue\r\n\r\n"));
			assertThat(answer.readLine()).startsWith("HTTP/1.1 100");
			jar.terminate();
			Patience.eventually().until(() -> jar.output().contains("Commencing graceful shutdown"));
			socket.getOutputStream().write(bytes(headAndBody[1]));
			assertThat(answer.lines().filter((line) -> line.startsWith("HTTP")).findFirst())
				.hasValue("HTTP/1.1 201 Created");
		}
		assertThat(jar.exitCode()).isEqualTo(128 + 15);
		assertThat(jar.output()).doesNotContain(" ERROR ", " WARN ");
	}

	// Hangs up at a different point each time: within the body, at its end, or after it.
	private static int postAndHangUp(Api api, int index) {
		byte[] request = bytes(rawPost(api));
		try (Socket socket = new Socket("127.0.0.1", api.base().getPort())) {
			socket.setSoLinger(index % 2 == 0, 0);
			socket.getOutputStream().write(request, 0, request.length - ((index == 0) ? 5 : 0));
			LockSupport.parkNanos(index * 200_000L);
			return index;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static String rawPost(Api api) {
		String body = "{\"name\":\"Raw\"}";
		return String.join("\r\n", "POST /api/greetings HTTP/1.1", "Host: 127.0.0.1", "Content-Type: application/json",
				"Authorization: " + api.headers().get("Authorization"), "Content-Length: " + body.length(), "", body);
	}

	private static byte[] bytes(String text) {
		return text.getBytes(StandardCharsets.UTF_8);
	}

	private Jar serve(List<String> database, String... settings) {
		Jar jar = Jar.serve(database, settings);
		this.started.add(jar);
		return jar;
	}

	private List<String> printedNames() {
		return this.started.stream().flatMap(Ledger::namesPrintedBy).toList();
	}

}
