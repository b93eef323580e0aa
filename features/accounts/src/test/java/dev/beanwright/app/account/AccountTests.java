package dev.beanwright.app.account;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class AccountTests {

	private final Database database;

	private final RunningApp app;

	private final Api admin;

	AccountTests(Database database) {
		this.database = database;
		this.app = RunningApp.shared(database);
		this.admin = this.app.admin();
	}

	@Test
	void createdAccountSignsInWhateverTheCaseOfItsName() {
		Answer created = create("Mixed.Case@example.org", "пароль: 密码 12", "USER").expect(201);
		assertThat(this.admin.get(created.header("Location")).body()).isEqualTo(created.body())
			.isEqualTo("{\"username\":\"mixed.case@example.org\",\"role\":\"USER\",\"enabled\":true}");
		this.app.anonymous().requestToken("MIXED.case@example.org", "пароль: 密码 12").expect(201);
		create("mixed.case@EXAMPLE.org", Api.PASSWORD, "USER").expectProblem(409, "taken");
	}

	@Test
	void badAccountIsRefusedAndNotStored() {
		create("with:colon", Api.PASSWORD, "USER").expectProblem(400, "'username'");
		create("refused", "short", "USER").expectProblem(400, "'password'");
		create("refused", "é".repeat(37), "USER").expectProblem(400, "72 bytes");
		create("refused", Api.PASSWORD, "ROOT").expectProblem(400, "'role' must be one of [USER, ADMIN]");
		create("refused", Api.PASSWORD, 1).expectProblem(400, "'role'");
		this.admin.post("/api/accounts", Map.of("username", "refused", "password", Api.PASSWORD))
			.expectProblem(400, "'role'");
		this.admin.get("/api/accounts/refused").expectProblem(404, "no such account");
	}

	@Test
	void textAfterTheLongestPasswordIsNotIgnored() {
		String longest = "p".repeat(72);
		create("longest", longest, "USER").expect(201);
		this.app.anonymous().requestToken("longest", longest).expect(201);
		this.app.anonymous().requestToken("longest", longest + "x").expect(401);
	}

	@Test
	void userCannotManageAccounts() {
		Api user = this.app.newUser();
		user.get("/api/accounts").expectProblem(403, "may not");
		user.post("/api/accounts", Map.of("username", "x", "password", Api.PASSWORD, "role", "ADMIN")).expect(403);
		user.post("/api/accounts/admin/disable").expect(403);
		user.put("/api/accounts/admin/password", Map.of("password", "new password", "currentPassword", Api.PASSWORD))
			.expectProblem(403, "Only an admin");
	}

	@Test
	void accountsArePaged() {
		this.admin.createAccount("USER");
		JsonNode firstTwo = this.admin.get("/api/accounts?limit=2").json().get("items");
		String cursor = this.admin.get("/api/accounts?limit=1").text("next");
		assertThat(this.admin.get("/api/accounts?limit=1&cursor=" + cursor).json().get("items"))
			.containsExactly(firstTwo.get(1));
		this.admin.get("/api/accounts?cursor=%25").expectProblem(400, "'cursor'");
	}

	@Test
	void disablingEndsTokensForGood() {
		String username = this.admin.createAccount("ADMIN");
		Api api = this.app.anonymous().signIn(username);
		api.get("/api/accounts").expect(200);
		this.admin.post("/api/accounts/" + username + "/disable").expect(204);
		api.get("/api/accounts").expect(401);
		api.requestToken(username, Api.PASSWORD).expect(401);
		this.admin.post("/api/accounts/" + username + "/enable").expect(204);
		api.get("/api/accounts").expect(401);
		api.requestToken(username, Api.PASSWORD).expect(201);
	}

	@Test
	void userChangesOwnPasswordByGivingTheCurrentOne() {
		String username = this.admin.createAccount("USER");
		String path = "/api/accounts/" + username + "/password";
		Api user = this.app.anonymous().signIn(username);
		user.put(path, Map.of("password", "new password")).expectProblem(400, "'currentPassword'");
		user.put(path, Map.of("password", "new password", "currentPassword", "wrong")).expectProblem(403, "wrong");
		user.put(path, Map.of("password", "new password", "currentPassword", Api.PASSWORD)).expect(204);
		user.put(path, Map.of()).expectProblem(401, "revoked");
		user.requestToken(username, Api.PASSWORD).expect(401);
		user.requestToken(username, "new password").expect(201);
	}

	@Test
	void loginThatRacesAPasswordChangeGetsADeadToken() {
		String username = this.admin.createAccount("ADMIN");
		Account checkedBeforeTheChange = this.app.bean(AccountService.class).get(username);
		this.admin.put("/api/accounts/" + username + "/password", Map.of("password", "new password")).expect(204);
		String token = this.app.bean(TokenService.class).issue(checkedBeforeTheChange).token();
		this.admin.withToken(token).get("/api/accounts").expect(401);
	}

	@Test
	void lastAdminStaysEvenWhenAllAreDisabledAtOnce() {
		try (RunningApp own = RunningApp.start(this.database.create())) {
			own.admin().post("/api/accounts/admin/disable").expectProblem(409, "last enabled admin");
			List<String> admins = List.of("admin", own.admin().createAccount("ADMIN"),
					own.admin().createAccount("ADMIN"));
			for (int round = 0; round < 5; round++) {
				List<Api> callers = admins.stream().map(own.anonymous()::signIn).toList();
				List<Integer> statuses = Concurrently.run(3,
						(index) -> callers.get(index).post("/api/accounts/" + admins.get(index) + "/disable").status());
				assertThat(statuses).containsExactlyInAnyOrder(204, 204, 409);
				Api last = callers.get(statuses.indexOf(409));
				admins.forEach((username) -> last.post("/api/accounts/" + username + "/enable").expect(204));
			}
		}
	}

	private Answer create(String username, String password, Object role) {
		return this.admin.post("/api/accounts", Map.of("username", username, "password", password, "role", role));
	}

}
