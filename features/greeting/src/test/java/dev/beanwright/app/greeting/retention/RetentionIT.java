package dev.beanwright.app.greeting.retention;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.StringUtils;

import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;
import dev.beanwright.app.support.greeting.ScriptedHello;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class RetentionIT {

	private static final Duration DECADE = Duration.ofDays(3650);

	private final Database database;

	RetentionIT(Database database) {
		this.database = database;
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void settledGreetingsGoWhenOldAndOneUnderWayOnlyOnceItIsSettled(CapturedOutput output) {
		try (RunningApp app = RunningApp.start(this.database.create(), "--hello.greetings.retention=30")) {
			assertThat(output).contains("read as 30 days");
			Rows rows = new Rows(app);
			GreetingApi greetings = new GreetingApi(app.admin());
			CompletableFuture<Void> release = new CompletableFuture<>();
			String underWay = greetings.send(app.bean(ScriptedHello.class).nameThat(release::join), "scripted");
			app.bean(JdbcClient.class).sql("update greeting set created_at = created_at - interval '40' day").update();
			UUID young = rows.insert("admin", "stdout", "DELIVERED", daysAgo(29), null);
			rows.insert("admin", "stdout", "DELIVERED", daysAgo(31), null);
			rows.insert("admin", "stdout", "FAILED", daysAgo(31), null);
			awaitIds(greetings, young.toString(), StringUtils.getFilename(underWay));
			release.complete(null);
			awaitIds(greetings, young.toString());
		}
	}

	@Test
	void sweepsThatRaceDeleteEverythingOldInBatches() {
		RunningApp app = RunningApp.shared(this.database);
		String owner = "user-" + UUID.randomUUID();
		app.bean(TransactionOperations.class)
			.executeWithoutResult((status) -> IntStream.range(0, 1600)
				.forEach((row) -> new Rows(app).insert(owner, "stdout", "DELIVERED", daysAgo(4000), null)));
		UUID pending = new Rows(app).insert(owner, "stdout", "PENDING", daysAgo(5000), null);
		assertThat(app.bean(Greetings.class).deleteSettledBefore(Instant.now().minus(DECADE), 100)).isEqualTo(100);
		Concurrently.run(2, (instance) -> {
			app.bean(RetentionSweeper.class).sweep(DECADE);
			return instance;
		});
		assertThat(app.bean(Greetings.class).findOwnedBefore(owner, Long.MAX_VALUE, 10)).extracting(Greeting::id)
			.containsExactly(pending);
	}

	private static Instant daysAgo(int days) {
		return Instant.now().minus(Duration.ofDays(days));
	}

	private static void awaitIds(GreetingApi greetings, String... ids) {
		Patience.eventually()
			.untilAsserted(() -> assertThat(greetings.all()).extracting((item) -> item.get("id").asString())
				.containsExactly(ids));
	}

}
