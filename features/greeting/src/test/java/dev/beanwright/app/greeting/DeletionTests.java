package dev.beanwright.app.greeting;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.StringUtils;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.ScriptedHello;
import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class DeletionTests {

	private final RunningApp app;

	private final String username;

	private final Api user;

	private final GreetingApi greetings;

	DeletionTests(Database database) {
		this.app = RunningApp.shared(database);
		this.username = this.app.admin().createAccount("USER");
		this.user = this.app.anonymous().signIn(this.username);
		this.greetings = new GreetingApi(this.user);
	}

	@Test
	void onlyTheOwnerOrAnAdminDeletes() {
		String first = this.greetings.send("First", "scripted");
		String second = this.greetings.send("Second", "scripted");
		this.app.newUser().delete(first).expectProblem(404, "no such greeting");
		this.user.delete(first).expect(204);
		this.user.delete(first).expect(404);
		this.app.admin().delete(second).expect(204);
		assertThat(this.greetings.all()).isEmpty();
	}

	@Test
	void attemptUnderWayIsTheLastAndLeavesNothingBehind() {
		AtomicInteger attempts = new AtomicInteger();
		CompletableFuture<Void> deleted = new CompletableFuture<>();
		String location = this.greetings.send(this.app.bean(ScriptedHello.class).nameThat(() -> {
			attempts.incrementAndGet();
			deleted.join();
			throw DeliveryException.temporary("Not now.", null);
		}), "scripted");
		Patience.eventually().until(() -> attempts.get() == 1);
		this.user.delete(location).expect(204);
		deleted.complete(null);
		Patience.eventually()
			.until(() -> this.app.bean(JdbcClient.class)
				.sql("select * from scheduled_tasks where task_instance = ?")
				.param(StringUtils.getFilename(location))
				.query()
				.listOfRows()
				.isEmpty());
		assertThat(attempts).hasValue(1);
		this.user.get(location).expect(404);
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
