package dev.beanwright.app.journey;

import java.util.Map;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class OwnersTests {

	private final RunningApp app;

	private final String username;

	private final Api user;

	OwnersTests(Database database) {
		this.app = RunningApp.shared(database);
		this.username = this.app.admin().createAccount("USER");
		this.user = this.app.anonymous().signIn(this.username);
	}

	@Test
	void newAccountOfADeletedOnesNameInheritsNoGreetingAndNoKey() {
		Answer earlier = new GreetingApi(this.user.with("Idempotency-Key", "key")).post("Earlier").expect(201);
		this.app.admin().delete("/api/accounts/" + this.username).expect(204);
		this.app.admin()
			.post("/api/accounts", Map.of("username", this.username, "password", Api.PASSWORD, "role", "USER"))
			.expect(201);
		Api later = this.user.signIn(this.username);
		assertThat(new GreetingApi(later).all()).isEmpty();
		later.get(earlier.header("Location")).expect(404);
		assertThat(new GreetingApi(later.with("Idempotency-Key", "key")).post("Later").expect(201).text("owner"))
			.isEqualTo(this.username + "#2");
		assertThat(this.app.admin().get(earlier.header("Location")).text("owner")).isEqualTo(this.username);
	}

}
