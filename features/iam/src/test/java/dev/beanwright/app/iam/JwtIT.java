package dev.beanwright.app.iam;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.MovableClock;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.iam.IdentityServer;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class JwtIT {

	private static final String JWT = "--spring.security.oauth2.resourceserver.jwt.";

	@AutoClose
	private static IdentityServer signer;

	@AutoClose
	private static IdentityServer other;

	@AutoClose
	private static RunningApp app;

	@BeforeAll
	static void startWithKeysOfOneServerAndIntrospectionAtAnother() {
		signer = new IdentityServer();
		other = new IdentityServer();
		app = IamIT.start(other.url(), IdentityServer.SECRET, JWT + "issuer-uri=" + signer.url(),
				JWT + "audiences=jwt,jwt-typed,jwt-expired,jwt-certificate", "--iam.audience=jwt", "--iam.timeout=1m");
	}

	@Test
	void signedAndIntrospectedTokensWorkSideBySide(CapturedOutput output) {
		assertThat(CallerRoute.ask(app, signer.client("jwt").signIn("ann").text("access_token")).expect(200).body())
			.contains("\"iam:ann\"", "\"USER\"");
		assertThat(idOf(app, other.client("jwt").signIn("bob").text("access_token"))).isEqualTo("iam:bob");
		assertThat(output).doesNotContain("iam.audience is not set");
	}

	@Test
	void accessTokenTypedAsRfc9068IsAccepted() {
		assertThat(idOf(app, signer.client("jwt-typed").tokenForItself("hello"))).isEqualTo("iam:jwt-typed");
	}

	@Test
	void everyOtherKindOfTokenIsRefused() {
		assertThat(signer.client("jwt").otherKindsOfToken("ann"))
			.allSatisfy((kind, token) -> CallerRoute.ask(app, token).expect(401));
	}

	@ParameterizedTest
	@CsvSource({ "jwt-other, audience is [jwt-other]", "jwt-expired, Jwt expired", "jwt-certificate, X509Certificate" })
	void signedTokenThatFailsACheckIsRefusedWithNoSecondOpinion(String client, String reason, CapturedOutput output) {
		CallerRoute.ask(app, signer.client(client).tokenForItself("hello")).expectProblem(401, "token");
		assertThat(output).contains(reason);
	}

	@Test
	void introspectedTokenForAnotherAudienceIsRefused(CapturedOutput output) {
		CallerRoute.ask(app, other.client("service").signIn("ann").text("access_token")).expect(401);
		assertThat(output).contains("The token's audience is [service], not [jwt]");
	}

	@Test
	void tokenWithoutTheScopeIsForbidden(CapturedOutput output) {
		CallerRoute.ask(app, signer.client("jwt").tokenForItself("other")).expectProblem(403, "scope 'hello'");
		assertThat(output).contains("SCOPE_other");
	}

	@Test
	void forgedTokensAreRefused() {
		String[] parts = signer.client("jwt").signIn("ann").text("access_token").split("\\.");
		String bobsClaims = signer.client("jwt").signIn("bob").text("access_token").split("\\.")[1];
		for (String token : List.of(parts[0] + "." + bobsClaims + "." + parts[2],
				encode("{\"alg\":\"none\"}") + "." + parts[1] + ".",
				encode("{\"alg\":\"HS256\"}") + "." + parts[1] + "." + parts[2],
				encode("{\"alg\":\"RSA-OAEP\",\"enc\":\"A256GCM\"}") + ".YQ.YQ.YQ.YQ", "a.b.c")) {
			CallerRoute.ask(app, token).expectProblem(401, "token");
		}
	}

	@Test
	void bootsSettingsChooseTheClaimsAndIamAudienceHolds(CapturedOutput output) {
		try (RunningApp own = CallerRoute.start(JWT + "jwk-set-uri=" + signer.url() + "/oauth2/jwks",
				JWT + "principal-claim-name=iss", JWT + "authority-prefix=may:", "--iam.audience=jwt",
				"--iam.required-scope=hello", "--iam.timeout=1m")) {
			assertThat(idOf(own, signer.client("jwt").tokenForItself("hello"))).isEqualTo("iam:" + signer.url());
			CallerRoute.ask(own, signer.client("jwt-other").tokenForItself("hello")).expect(401);
			CallerRoute.ask(own, encode("{\"alg\":\"RS256\",\"jwk\":{\"kty\":\"x\\nforged line\"}}") + ".e30.YQ")
				.expect(401);
			assertThat(output).contains("x forged line");
		}
	}

	@Test
	void keysAreFetchedOnceTheServerIsBackAndAgainWhenItRotatesThem() throws IOException {
		int port = Scratch.port();
		String foreign = signer.client("jwt").tokenForItself("hello");
		try (RunningApp own = CallerRoute.start(JWT + "issuer-uri=http://127.0.0.1:" + port, "--iam.timeout=1s")) {
			CallerRoute.ask(own, foreign).expectProblem(503, "identity server");
			CallerRoute.ask(own, "opaque").expect(401);
			try (ServerSocket silent = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
				own.bean(MovableClock.class)
					.after(SigningKeys.PAUSE,
							() -> CallerRoute.ask(own, foreign).expectProblem(503, "identity server"));
				silent.accept().close();
			}
			try (IdentityServer server = new IdentityServer(port)) {
				Answer before = server.client("jwt").signIn("ann");
				awaitAccepted(own, before.text("access_token"));
				CallerRoute.ask(own, before.text("id_token")).expect(401);
				server.rotateKey();
				awaitAccepted(own, server.client("jwt").signIn("ann").text("access_token"));
				Patience.eventually().until(() -> CallerRoute.ask(own, before.text("access_token")).status() == 401);
			}
		}
	}

	// A server that has just started may be slower than the time-out.
	private static void awaitAccepted(RunningApp app, String token) {
		Patience.eventually().until(() -> CallerRoute.ask(app, token), (answer) -> answer.status() != 503).expect(200);
	}

	private static String idOf(RunningApp app, String token) {
		return CallerRoute.ask(app, token).expect(200).text("id");
	}

	private static String encode(String json) {
		return Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(StandardCharsets.UTF_8));
	}

}
