package dev.beanwright.app.web;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.reactor.netty.autoconfigure.NettyServerProperties;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RawClient;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

@ExtendWith(OutputCaptureExtension.class)
class SlowClientsIT {

	@AutoClose
	private static final RunningApp APP = RunningApp.start(Database.DEFAULT.create(), "--server.netty.idle-timeout=3s",
			"--hello.clients.body-timeout=2s", "--hello.clients.write-timeout=3s", "--server.http2.enabled=true");

	private final Api user = APP.newUser();

	private final CompletableFuture<String> cancelled = new CompletableFuture<>();

	SlowClientsIT() {
		APP.bean(ProbeController.class).work = () -> String.valueOf(this.cancelled.complete("cancelled"));
	}

	@AfterEach
	void noneOfThisIsTheServersFault(CapturedOutput output) {
		assertThat(output).doesNotContain(" ERROR ", "\tat ");
	}

	@Test
	void byDefaultAConnectionMayNotStayIdle() {
		assertThat(RunningApp.shared(Database.DEFAULT).bean(NettyServerProperties.class).getIdleTimeout())
			.hasSeconds(65);
	}

	@Test
	void silenceEndlessHeadersAndABodyThatNothingReadsAreEnded() throws IOException {
		try (RawClient silent = new RawClient(this.user);
				RawClient endless = new RawClient(this.user).send("GET / HTTP/1.1\r\nA: ");
				RawClient refused = new RawClient(APP.anonymous()).begin("POST", "/api/widgets",
						"Content-Length: 100000")) {
			for (RawClient dripping : List.of(endless, refused)) {
				Patience.eventually().until(() -> catchThrowable(() -> dripping.send("a")) != null);
			}
			assertThat(silent.input().read()).isEqualTo(-1);
		}
	}

	@Test
	void halfABodyGets408() throws IOException {
		try (RawClient client = new RawClient(this.user).beginBody("POST", "/api/widgets", 100).send("{")) {
			assertThat(client.status()).isEqualTo(408);
			assertThat(client.input()).asString(StandardCharsets.UTF_8).contains("did not arrive in time");
		}
	}

	@Test
	void answerThatIsNotReadIsGivenUp() throws IOException {
		try (RawClient client = new RawClient(this.user).begin("GET", "/probe/lines?count=1000000")) {
			assertThat(this.cancelled).succeedsWithin(Patience.LIMIT);
		}
	}

	@Test
	void answerThatIsReadSlowlyForLongerThanEveryLimitFinishes() throws IOException {
		try (RawClient client = new RawClient(this.user).begin("GET", "/probe/lines?count=16000",
				"Connection: close")) {
			AtomicLong bytes = new AtomicLong();
			Patience.eventually().until(() -> {
				int read = client.input().readNBytes(12_000).length;
				bytes.addAndGet(read);
				return read == 0;
			});
			assertThat(bytes).hasValueGreaterThan(1_600_000);
		}
		assertThat(this.cancelled).isNotDone();
	}

	@Test
	void requestThatChangesToHttp2MayHaveABody() throws IOException, InterruptedException {
		HttpRequest request = HttpRequest.newBuilder(this.user.base().resolve("/probe/work"))
			.header("Authorization", this.user.headers().get("Authorization"))
			.POST(HttpRequest.BodyPublishers.ofString("body"))
			.build();
		HttpResponse<Void> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
		assertThat(answer.statusCode()).isEqualTo(200);
		assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
	}

}
