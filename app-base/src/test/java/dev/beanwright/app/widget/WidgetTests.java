package dev.beanwright.app.widget;

import java.util.List;
import java.util.Map;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.infra.idempotency.IdempotencyKey;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class WidgetTests {

	private static final String WIDGETS = "/api/widgets";

	private final RunningApp app;

	private final Api user;

	WidgetTests(Database database) {
		this.app = RunningApp.shared(database);
		this.user = this.app.newUser();
	}

	@Test
	void updatesThatLoseTheirOptimisticLockGet409() {
		Answer created = post(this.user, "First").expect(201);
		List<Integer> statuses = Concurrently.run(8,
				(index) -> this.user.send("PUT", created.header("Location"), created.body()).status());
		assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
		this.app.newUser().send("PUT", created.header("Location"), created.body()).expect(403);
	}

	@Test
	void repeatsThatRaceDoTheWorkOnce() {
		Api keyed = this.user.with(IdempotencyKey.HEADER, "key");
		assertThat(Set.copyOf(Concurrently.run(8, (index) -> post(keyed, "Once").expect(201).body()))).hasSize(1);
		post(this.user.with(IdempotencyKey.HEADER, "\"key\""), "Once").expect(201);
		assertThat(names("")).containsExactly("Once");
	}

	@Test
	void keyBelongsToOneBodyAndOneCaller() {
		String id = post(this.user.with(IdempotencyKey.HEADER, "key"), "First").text("id");
		post(this.user.with(IdempotencyKey.HEADER, "key"), "Second").expectProblem(422, "another body");
		assertThat(post(this.app.newUser().with(IdempotencyKey.HEADER, "key"), "First").text("id")).isNotEqualTo(id);
	}

	@Test
	void workThatFailsStoresNothingAndLeavesItsKeyUnused() {
		Api keyed = this.user.with(IdempotencyKey.HEADER, "key");
		post(keyed, "unwanted").expectProblem(409, "Nobody wants that");
		post(keyed, "Wanted").expect(201);
		assertThat(names("")).containsExactly("Wanted");
	}

	@Test
	void oldKeysAreDeletedByARecurringJob() {
		String owner = post(this.user.with(IdempotencyKey.HEADER, "old"), "First").text("owner");
		post(this.user.with(IdempotencyKey.HEADER, "young"), "First").expect(201);
		JdbcClient jdbc = this.app.bean(JdbcClient.class);
		jdbc.sql(
				"update idempotency_key set created_at = created_at - interval '8' day where owner = ? and request_key = 'old'")
			.param(owner)
			.update();
		jdbc.sql(
				"update scheduled_tasks set execution_time = current_timestamp where task_name = 'idempotency-key-expiry'")
			.update();
		Patience.eventually().until(() -> post(this.user.with(IdempotencyKey.HEADER, "old"), "Second").status() == 201);
		post(this.user.with(IdempotencyKey.HEADER, "young"), "Second").expect(422);
	}

	@Test
	void anyTableIsPagedByCursor() {
		List.of("a", "b", "c").forEach((name) -> post(this.user, name).expect(201));
		String cursor = this.user.get(WIDGETS + "?limit=2").text("next");
		post(this.user, "newcomer").expect(201);
		assertThat(names("?cursor=" + cursor)).containsExactly("a");
		this.user.get(WIDGETS + "?cursor=x").expectProblem(400, "'cursor'");
	}

	private static Answer post(Api api, String name) {
		return api.post(WIDGETS, Map.of("name", name, "parts", List.of(Map.of("quantity", 1))));
	}

	private List<String> names(String query) {
		return this.user.get(WIDGETS + query).expect(200).json().get("items").findValuesAsString("name");
	}

}
