package dev.beanwright.app.account;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RawClient;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A caller who has lost a right since the request was let in changes nothing.
 */
@OnEachDatabase
class LostRightsTests {

	private final RunningApp app;

	private final Api admin;

	private final String username;

	private final Answer token;

	private final Api former;

	LostRightsTests(Database database) {
		this.app = RunningApp.shared(database);
		this.admin = this.app.admin();
		this.username = this.admin.createAccount("ADMIN");
		this.token = this.app.anonymous().requestToken(this.username, Api.PASSWORD).expect(201);
		this.former = this.admin.withToken(this.token.text("token"));
	}

	@ParameterizedTest
	@CsvSource({ "deleted, 401", "disabled, 401", "revoked, 401", "demoted, 403" })
	void bodyThatComesTooLateMakesNoAdmin(String loss, int status) throws IOException {
		String heir = "heir-" + UUID.randomUUID();
		String body = "{\"username\":\"%s\",\"password\":\"long enough\",\"role\":\"ADMIN\"}".formatted(heir);
		try (RawClient slow = new RawClient(this.former).beginBody("POST", "/api/accounts", body.length())) {
			String path = "/api/accounts/" + this.username;
			Answer taken = switch (loss) {
				case "deleted" -> this.admin.delete(path);
				case "disabled" -> this.admin.post(path + "/disable");
				case "revoked" -> this.admin.delete("/api/tokens/" + this.token.text("id"));
				default -> this.admin.put(path + "/role", Map.of("role", "USER"));
			};
			taken.expect(204);
			assertThat(slow.send(body).status()).isEqualTo(status);
		}
		this.admin.get("/api/accounts/" + heir).expect(404);
	}

	@Test
	void changeOnAnotherInstanceCannotBeUndoneHere() {
		String path = "/api/accounts/" + this.username;
		String othersToken = this.app.anonymous().requestToken("admin", Api.PASSWORD).text("id");
		this.former.get(path).expect(200);
		// Straight in the database, so this instance still remembers the token as an
		// admin's.
		this.app.bean(Accounts.class).save(this.app.bean(AccountService.class).get(this.username).disable());
		assertThat(List.of(this.former.post(path + "/enable"), this.former.put(path + "/role", Map.of("role", "ADMIN")),
				this.former.delete(path), this.former.post("/api/accounts/admin/disable"),
				this.former.delete("/api/tokens/" + othersToken),
				this.former.put(path + "/password", Map.of("password", "taken over"))))
			.extracting(Answer::status)
			.containsOnly(401);
		assertThat(this.admin.get(path).expect(200).text("enabled")).isEqualTo("false");
	}

}
