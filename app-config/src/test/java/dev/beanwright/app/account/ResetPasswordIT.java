package dev.beanwright.app.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class ResetPasswordIT {

	@ParameterizedTest
	@EnumSource(Database.class)
	void disabledAccountWithALostPasswordGetsBackIn(Database kind) {
		List<String> database = kind.create();
		Api lost;
		try (Jar server = Jar.serve(database)) {
			lost = server.api().signIn("admin");
			Api other = lost.signIn(lost.createAccount("ADMIN"));
			other.post("/api/accounts", Map.of("username", "gone", "password", Api.PASSWORD, "role", "USER"))
				.expect(201);
			other.delete("/api/accounts/gone").expect(204);
			other.post("/api/accounts/admin/disable").expect(204);
		}
		assertThat(run(database, 1, "gone")).contains("no such account");
		String output = run(database, 0, "Admin", "--spring.main.web-application-type=reactive");
		assertThat(output).contains("action=password-reset target=admin").hasLineCount(2);
		String password = output.split("Generated password for admin: ")[1].strip();
		try (Jar server = Jar.serve(database)) {
			Api api = server.api();
			api.requestToken("admin", password).expect(201);
			api.requestToken("admin", Api.PASSWORD).expect(401);
			lost.at(api).get("/api/accounts").expect(401);
		}
	}

	@Test
	void mistakesAreExplained() {
		assertThat(run(List.of(), 2)).startsWith("Usage:");
		assertThat(run(Database.POSTGRES.create(), 1, "admin")).contains("Use the server's folder")
			.doesNotContain("\tat ");
		try (Jar elsewhere = Jar.run("reset-password", "admin")) {
			assertThat(elsewhere.exitCode()).isOne();
			assertThat(elsewhere.output()).contains("spring.datasource.url").doesNotContain("\tat ");
			assertThat(elsewhere.filesLeft()).isEmpty();
		}
	}

	private static String run(List<String> database, int exitCode, String... arguments) {
		List<String> args = new ArrayList<>(List.of("reset-password"));
		args.addAll(List.of(arguments));
		args.addAll(database);
		try (Jar command = Jar.run(args.toArray(String[]::new))) {
			assertThat(command.exitCode()).as(command::output).isEqualTo(exitCode);
			return command.output();
		}
	}

}
