package dev.beanwright.app.account;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class LoggingTests {

	@Test
	void noSecretReachesTheLogEvenAtDebugLevel(CapturedOutput output) {
		RunningApp app = RunningApp.shared(Database.POSTGRES);
		LoggingSystem logging = app.bean(LoggingSystem.class);
		logging.setLogLevel("org.springframework", LogLevel.DEBUG);
		try {
			String username = app.admin().createAccount("USER");
			String token = app.anonymous().requestToken(username, Api.PASSWORD).text("token");
			app.anonymous()
				.withToken(token)
				.put("/api/accounts/" + username + "/password",
						Map.of("password", "new-secret", "currentPassword", Api.PASSWORD))
				.expect(204);
			app.admin()
				.post("/api/accounts", Map.of("username", "x", "password", "refused\nsecret", "role", "USER"))
				.expect(400);
			app.anonymous().requestToken("typed-secret", "wrong-secret").expect(401);
			assertThat(app.admin().send("POST", "/api/accounts", "{\"password\": unquotedSecret}").expect(400).body())
				.doesNotContain("unquotedSecret");
			assertThat(output).contains("DEBUG")
				.doesNotContain(Api.PASSWORD, token, "new-secret", "typed-secret", "wrong-secret", "unquotedSecret",
						"refused\nsecret", "$2a$");
		}
		finally {
			logging.setLogLevel("org.springframework", null);
		}
	}

	@Test
	void auditEntryNamesActorAndTargetUnderTheRequestsTraceId(CapturedOutput output) {
		String traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
		Api admin = RunningApp.shared(Database.DEFAULT)
			.admin()
			.with("traceparent", "00-" + traceId + "-00f067aa0ba902b7-01");
		String entry = "actor=admin action=account-created target=" + admin.createAccount("USER") + "/USER";
		assertThat(output.getOut().lines()).anyMatch((line) -> line.contains(traceId) && line.endsWith(entry));
	}

}
