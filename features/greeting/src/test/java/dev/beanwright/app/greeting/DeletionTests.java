package dev.beanwright.app.greeting;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.StringUtils;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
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

	private final Api user;

	private final GreetingApi greetings;

	DeletionTests(Database database) {
		this.app = RunningApp.shared(database);
		this.user = this.app.newUser();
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
	@ExtendWith(OutputCaptureExtension.class)
	void deletionsThatRaceAreAuditedOnce(CapturedOutput output) {
		for (int round = 0; round < 10; round++) {
			String location = this.greetings.send("Contested", "scripted");
			assertThat(Concurrently.run(8, (index) -> this.user.delete(location).status())).containsOnlyOnce(204);
			assertThat(output).containsOnlyOnce("greeting-deleted target=" + StringUtils.getFilename(location));
		}
	}

}
