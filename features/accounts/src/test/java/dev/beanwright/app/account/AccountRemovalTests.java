package dev.beanwright.app.account;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Taking a role, or a whole account, away.
 */
@OnEachDatabase
class AccountRemovalTests {

	private final Database database;

	private final RunningApp app;

	private final Api admin;

	AccountRemovalTests(Database database) {
		this.database = database;
		this.app = RunningApp.shared(database);
		this.admin = this.app.admin();
	}

	@Test
	void newRoleHoldsForTokensThatAreAlreadyOut() {
		String username = this.admin.createAccount("USER");
		String path = "/api/accounts/" + username + "/role";
		Api api = this.app.anonymous().signIn(username);
		api.put(path, Map.of("role", "ADMIN")).expect(403);
		this.admin.put(path, Map.of("role", "ADMIN")).expect(204);
		assertThat(api.get("/api/accounts/" + username).expect(200).text("role")).isEqualTo("ADMIN");
		this.admin.put(path, Map.of("role", "USER")).expect(204);
		api.get("/api/accounts").expect(403);
		this.admin.put(path, Map.of()).expectProblem(400, "'role' must be one of");
		this.admin.put("/api/accounts/nobody/role", Map.of("role", "USER")).expectProblem(404, "no such account");
	}

	@Test
	void deletedAccountIsGoneFromEveryRoute() {
		String username = this.admin.createAccount("USER");
		String path = "/api/accounts/" + username;
		Api user = this.app.anonymous().signIn(username);
		user.delete(path).expect(403);
		this.admin.delete(path).expect(204);
		user.delete(path).expect(401);
		user.requestToken(username, Api.PASSWORD).expect(401);
		assertThat(List.of(this.admin.get(path), this.admin.delete(path), this.admin.post(path + "/enable"),
				this.admin.put(path + "/password", Map.of("password", Api.PASSWORD))))
			.allSatisfy((answer) -> answer.expectProblem(404, "no such account"));
		assertThat(this.admin.get("/api/accounts?cursor=" + username.substring(0, 20)).expect(200).body())
			.doesNotContain(username);
	}

	@Test
	void newAccountOfTheSameNameInheritsNoTokenAndOwnsItself() {
		String username = this.admin.createAccount("ADMIN");
		Api earlier = this.app.anonymous().signIn(username);
		Account checkedBeforeTheDeletion = this.app.bean(AccountService.class).get(username);
		this.admin.delete("/api/accounts/" + username).expect(204);
		Map<String, String> again = Map.of("username", username, "password", "second holder", "role", "USER");
		assertThat(this.admin.post("/api/accounts", again).expect(201).text("role")).isEqualTo("USER");
		this.admin.post("/api/accounts", again).expect(409);
		earlier.get("/api/accounts").expect(401);
		earlier.withToken(this.app.bean(TokenService.class).issue(checkedBeforeTheDeletion).token())
			.get("/api/accounts")
			.expect(401);
		earlier.requestToken(username, Api.PASSWORD).expect(401);
		Api later = earlier.withToken(earlier.requestToken(username, "second holder").expect(201).text("token"));
		later.delete("/api/tokens/" + later.requestToken(username, "second holder").text("id")).expect(204);
		later
			.put("/api/accounts/" + username + "/password",
					Map.of("password", Api.PASSWORD, "currentPassword", "second holder"))
			.expect(204);
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void oneAdminStaysAndARestartBringsNoOtherBack(CapturedOutput output) {
		List<String> settings = this.database.create();
		try (RunningApp own = RunningApp.start(settings)) {
			own.admin().delete("/api/accounts/admin").expectProblem(409, "last enabled admin");
			own.admin()
				.put("/api/accounts/admin/role", Map.of("role", "USER"))
				.expectProblem(409, "last enabled admin");
			own.admin().put("/api/accounts/admin/role", Map.of("role", "ADMIN")).expect(204);
			String demoted = own.admin().createAccount("ADMIN");
			String deleted = own.admin().createAccount("ADMIN");
			List<Api> callers = List.of(own.anonymous().signIn(demoted), own.anonymous().signIn(deleted));
			own.admin().delete("/api/accounts/admin").expect(204);
			List<Supplier<Answer>> removals = List.of(
					() -> callers.get(0).put("/api/accounts/" + demoted + "/role", Map.of("role", "USER")),
					() -> callers.get(1).delete("/api/accounts/" + deleted));
			assertThat(Concurrently.run(2, (index) -> removals.get(index).get().status()))
				.containsExactlyInAnyOrder(204, 409);
		}
		assertThat(output).doesNotContain("is ignored");
		try (RunningApp restarted = RunningApp.start(settings)) {
			restarted.anonymous().requestToken("admin", Api.PASSWORD).expect(401);
			// An admin who has no account may remove the last one that has.
			Api outsider = restarted.user("outsider", "ROLE_ADMIN");
			outsider.get("/api/accounts")
				.json()
				.findValuesAsString("username")
				.forEach((name) -> outsider.delete("/api/accounts/" + name).expect(204));
			assertThat(outsider.get("/api/accounts").expect(200).json().required("items")).isEmpty();
		}
		assertThat(output).containsOnlyOnce("hello.admin.password is ignored").doesNotContain(Api.PASSWORD);
	}

}
