package dev.beanwright.app.iam;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.StartupReport;
import dev.beanwright.app.support.iam.IdentityServer;
import dev.beanwright.app.support.iam.OAuthClient;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class IamIT {

	@AutoClose
	private static IdentityServer server;

	@AutoClose
	private static RunningApp app;

	@BeforeAll
	static void startBoth() {
		server = new IdentityServer();
		app = start(server.url(), IdentityServer.SECRET);
	}

	@Test
	void outsideAdminIsAnOrdinaryUserAndNotTheLocalAdmin() {
		Api outsider = app.anonymous().withToken(server.client("admin").tokenForItself("hello"));
		Answer caller = outsider.get(CallerRoute.PATH).expect(200);
		assertThat(caller.text("id")).isEqualTo("iam:admin");
		assertThat(caller.text("role")).isEqualTo("USER");
		outsider.get("/actuator/prometheus").expect(403);
	}

	@Test
	void eachUserOfOneClientIsACallerOfTheirOwn() {
		for (String user : List.of("ann", "bob")) {
			String token = server.client("service").signIn(user).text("access_token");
			assertThat(CallerRoute.ask(app, token).expect(200).text("id")).isEqualTo("iam:" + user);
		}
	}

	@Test
	void activeTokenOfAnotherKindIsRefusedAndTheLogSaysWhy(CapturedOutput output) {
		OAuthClient client = server.client("service");
		client.otherKindsOfToken("ann").forEach((kind, token) -> {
			assertThat(client.isActive(token)).as(kind).isTrue();
			String traceId = CallerRoute.ask(app, token).expectProblem(401, "not meant for this API").text("traceId");
			assertThat(output.getOut().lines()).as(kind)
				.anyMatch((line) -> line.contains(traceId) && line.contains("refused: Not a"))
				.noneMatch((line) -> line.contains(token));
		});
	}

	@Test
	void tokenBoundToACertificateIsRefused(CapturedOutput output) {
		CallerRoute.ask(app, server.client("jwt-certificate").tokenForItself("hello")).expect(401);
		assertThat(output).contains("bound to a certificate");
	}

	@Test
	void startWarnsThatNoAudienceIsSet(CapturedOutput output) {
		assertThat(output.getOut().lines())
			.anyMatch((line) -> line.contains("WARN") && line.contains("iam.audience is not set"));
	}

	@Test
	void unknownExpiredAndRevokedTokensAreRefused() {
		String revoked = server.client("admin").tokenForItself("hello");
		app.anonymous().withToken(revoked).get(CallerRoute.PATH).expect(200);
		server.client("admin").revoke(revoked);
		String expired = server.client("brief").tokenForItself("hello");
		Patience.eventually().until(() -> app.anonymous().withToken(expired).get(CallerRoute.PATH).status() != 200);
		for (String token : List.of("unknown", expired, revoked)) {
			app.anonymous().withToken(token).get(CallerRoute.PATH).expectProblem(401, "unknown, expired or revoked");
		}
	}

	@Test
	void tokenWithoutTheScopeIsForbidden() {
		Answer answer = app.anonymous().withToken(server.client("admin").tokenForItself("other")).get(CallerRoute.PATH);
		assertThat(answer.expectProblem(403, "scope 'hello'").header("WWW-Authenticate"))
			.contains("insufficient_scope");
	}

	@Test
	void callersHeadersDoNotReachTheServer() {
		app.anonymous()
			.withToken(server.client("admin").tokenForItself("hello"))
			.with("Cookie", "a=b")
			.with("traceparent", "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01")
			.get(CallerRoute.PATH)
			.expect(200);
		assertThat(server.latestHeaders()).map(String::toLowerCase)
			.contains("authorization")
			.doesNotContain("cookie", "traceparent");
	}

	@Test
	void wrongClientSecretOrUnreachableServerGives503(CapturedOutput output) {
		try (IdentityServer own = new IdentityServer(); RunningApp misconfigured = start(own.url(), "wrong-secret")) {
			String token = own.client("admin").tokenForItself("hello");
			Api outsider = misconfigured.anonymous().withToken(token);
			outsider.get(CallerRoute.PATH).expectProblem(503, "identity server");
			assertThat(output).contains("Introspection endpoint responded with 401");
			own.halt();
			String traceId = outsider.get(CallerRoute.PATH).expectProblem(503, "identity server").text("traceId");
			assertThat(output).contains(traceId).doesNotContain(token, "wrong-secret");
		}
	}

	@Test
	void serverThatNeverAnswersGives503() throws IOException {
		try (ServerSocket silent = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"));
				RunningApp waiting = start("http://127.0.0.1:" + silent.getLocalPort(), "secret",
						"--iam.timeout=200ms")) {
			waiting.anonymous().withToken("any").get(CallerRoute.PATH).expectProblem(503, "identity server");
		}
	}

	@Test
	void missingClientIsExplained(CapturedOutput output) {
		assertThat(StartupReport.of(output, "--iam.services.base.url=" + server.url(), "--iam.client-secret=hunter2"))
			.contains("iam.client-id must be set")
			.doesNotContain("hunter2");
	}

	static RunningApp start(String url, String secret, String... settings) {
		Stream<String> server = Stream.of("--iam.services.base.url=" + url, "--iam.client-id=service",
				"--iam.client-secret=" + secret, "--iam.required-scope=hello");
		return CallerRoute.start(Stream.concat(server, Stream.of(settings)).toArray(String[]::new));
	}

}
