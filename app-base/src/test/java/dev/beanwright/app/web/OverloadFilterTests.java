package dev.beanwright.app.web;

import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.ReactorHttpHandlerAdapter;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import reactor.netty.resources.LoopResources;

import dev.beanwright.infra.web.Problem;

import static org.assertj.core.api.Assertions.assertThat;

@Timeout(120)
class OverloadFilterTests {

	private static final int TOO_MANY = 5;

	// Always over by the time that the first requests have been handled.
	private static final Duration NO_TIME = Duration.ofNanos(1);

	private final Semaphore connected = new Semaphore(0);

	@AutoClose("dispose")
	private final LoopResources oneLoop = LoopResources.create("overload", 1, true);

	@AutoClose("disposeNow")
	private DisposableServer server;

	private int burst;

	@Test
	void burstIsServedThoughItIsLateButNotMoreOfTheSame() throws Exception {
		this.burst = TOO_MANY;
		start(NO_TIME);
		assertThat(sendInOneTurn("/api/things")).containsOnly(200);
		assertThat(sendInOneTurn("/api/things")).contains(503);
	}

	@Test
	void callsThatWaitedTooLongAreRefusedAndEachTurnStartsAfresh() throws Exception {
		start(NO_TIME);

		for (int turn = 0; turn < 2; turn++) {
			assertThat(sendInOneTurn("/api/things")).containsOnly(200, 503)
				.filteredOn((status) -> status == 503)
				.hasSize(TOO_MANY);
		}
	}

	@Test
	void probesAreNeverRefused() throws Exception {
		start(NO_TIME);

		assertThat(sendInOneTurn("/actuator/health/liveness")).containsOnly(200);
	}

	@Test
	void manyCallsAreNoReasonWhileTheyAreInTime() throws Exception {
		start(Duration.ofHours(1));

		assertThat(sendInOneTurn("/api/things")).containsOnly(200);
	}

	private void start(Duration maxDelay) {
		OverloadFilter filter = new OverloadFilter(new OverloadProperties(maxDelay, this.burst));
		HttpHandler handler = WebHttpHandlerBuilder.webHandler((exchange) -> exchange.getResponse().setComplete())
			.filter(filter)
			.exceptionHandler((exchange, problem) -> Mono
				.fromRunnable(() -> exchange.getResponse().setStatusCode(((Problem) problem).getStatusCode())))
			.build();
		this.server = filter.apply(HttpServer.create().host("127.0.0.1").runOn(this.oneLoop))
			.doOnChannelInit((observer, socket, client) -> this.connected.release())
			.handle(new ReactorHttpHandlerAdapter(handler))
			.bindNow();
	}

	private List<Integer> sendInOneTurn(String path) throws Exception {
		List<Socket> clients = new ArrayList<>();
		while (clients.size() < OverloadFilter.ALWAYS_ADMITTED + TOO_MANY) {
			clients.add(new Socket(InetAddress.getLoopbackAddress(), this.server.port()));
			this.connected.acquire();
		}
		// The event loop sends them itself, so it cannot read one before all are there.
		this.oneLoop.onServer(true).submit(() -> {
			for (Socket client : clients) {
				client.getOutputStream()
					.write(("GET " + path + " HTTP/1.0\r\nHost: test\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
			}
			return null;
		}).get();
		List<Integer> statuses = new ArrayList<>();
		for (Socket client : clients) {
			try (client) {
				String answer = new String(client.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
				statuses.add(Integer.valueOf(answer.split(" ", 3)[1]));
			}
		}
		return statuses;
	}

}
