package dev.beanwright.app.iam;

import java.util.stream.IntStream;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.iam.IdentityServer;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Scopes and roles of a real server's tokens: "jwt" gets JWTs, and "service" opaque ones.
 */
@ExtendWith(OutputCaptureExtension.class)
class RightsIT {

	@AutoClose
	private static final IdentityServer SERVER = new IdentityServer();

	@AutoClose
	private static final RunningApp APP = CallerRoute.start("--" + Verifiers.JWT + "issuer-uri=" + SERVER.url(),
			"--" + Verifiers.OPAQUE + "introspection-uri=" + SERVER.url() + "/oauth2/introspect",
			"--" + Verifiers.OPAQUE + "client-id=service",
			"--" + Verifiers.OPAQUE + "client-secret=" + IdentityServer.SECRET, "--iam.roles-claim=roles",
			"--iam.admin-role=boss", "--iam.timeout=1m");

	@ParameterizedTest
	@ValueSource(strings = { "jwt", "service" })
	void rulesOnScopesAndRolesWork(String client) {
		Api ann = signIn(client, "ann");
		ann.get(CallerRoute.PATH + "/role").expect(200);
		ann.get(CallerRoute.PATH + "/scope").expect(403);
		ann.get("/actuator/prometheus").expect(403);
		Api itself = APP.anonymous().withToken(SERVER.client(client).tokenForItself("other"));
		itself.get(CallerRoute.PATH + "/role").expect(403);
		itself.get(CallerRoute.PATH + "/scope").expect(200);
		signIn(client, "bob").get("/actuator/prometheus").expect(200);
	}

	@Test
	void floodOfRefusedTokensWritesFewLines(CapturedOutput output) {
		IntStream.range(0, 300).forEach((request) -> CallerRoute.ask(APP, "unknown" + request).expect(401));
		assertThat(output.getOut().lines().filter((line) -> line.contains("refused:"))).hasSizeBetween(1, 120);
		assertThat(output).contains("Further refusals");
	}

	private static Api signIn(String client, String user) {
		return APP.anonymous().withToken(SERVER.client(client).signIn(user).text("access_token"));
	}

}
