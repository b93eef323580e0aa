package dev.beanwright.app.greeting.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionOperations;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.app.greeting.Greeting;
import dev.beanwright.app.greeting.Greetings;
import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RawClient;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.web.Problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

@OnEachDatabase
class ExportTests {

	private final RunningApp app;

	private final String owner;

	private final Api user;

	ExportTests(Database database) {
		this.app = RunningApp.shared(database);
		this.owner = "user-" + UUID.randomUUID();
		this.user = this.app.user(this.owner);
	}

	@Test
	void csvKeepsTextAndDisarmsFormulas() throws IOException {
		GreetingApi greetings = new GreetingApi(this.user);
		List.of("=1+1", "a, \"b\" 世界").forEach((name) -> greetings.send(name, "scripted"));
		Answer export = this.user.get("/api/greetings/export?format=CSV").expect(200);
		assertThat(export.header("Content-Type")).isEqualTo("text/csv;charset=UTF-8");
		assertThat(export.header("Content-Disposition")).isEqualTo("attachment; filename=\"greetings.csv\"");
		assertThat(CSVParser.parse(export.body(), CSVFormat.RFC4180.builder().setHeader().get()))
			.extracting((row) -> row.get("name"))
			.containsExactly("a, \"b\" 世界", "'=1+1");
	}

	@Test
	void jsonLinesHoldsTheCallersWholeHistoryAndNoOther() {
		new GreetingApi(this.app.admin()).send("Another's", "scripted");
		assertThat(this.user.get("/api/greetings/export?format=jsonl").expect(200).body()).isEmpty();
		insert(1000);
		String export = this.user.with("Accept", "application/json").get("/api/greetings/export?format=jsonl").body();
		assertThat(export.lines().map(JsonMapper.shared()::readTree)).hasSize(1000)
			.containsExactlyElementsOf(new GreetingApi(this.user).all());
	}

	@Test
	void historyIsReadNoFasterThanItIsConsumed() {
		insert(3000);
		BlockingPool pool = new BlockingPool("export", 1, 10, Patience.LIMIT);
		MeterRegistry meters = new SimpleMeterRegistry();
		pool.bindTo(meters);
		Iterator<Greeting> reader = new History(this.app.bean(Greetings.class), pool).open(this.owner)
			.block()
			.toIterable(1)
			.iterator();
		assertThat(reader.next().name()).isEqualTo("3000");
		// Each round trip lets through whatever query the stream has queued behind the
		// last.
		IntStream.range(0, 10).forEach((trip) -> pool.call(() -> trip).block());
		pool.close();
		double queries = meters.get("executor.completed").functionCounter().count() - 10;
		assertThat(queries).isBetween(1.0, 3.0);
	}

	@Test
	void exportsThatNobodyReadsAreLimitedAndFreedWhenTheyEnd() throws IOException {
		insert(3000);
		String path = "/api/greetings/export?format=jsonl";
		List<RawClient> stalled = new ArrayList<>();
		while (stalled.size() < 4) {
			stalled.add(new RawClient(this.user).begin("GET", path));
			assertThat(stalled.get(stalled.size() - 1).status()).isEqualTo(200);
		}
		this.user.get(path).expectProblem(429, "Too many of your exports");
		this.app.newUser().get(path).expect(200);
		for (RawClient client : stalled) {
			client.close();
		}
		Patience.eventually().until(() -> this.user.get(path).status() == 200);
	}

	@Test
	void exportsOfAllCallersAreLimitedToo() {
		ExportLimit limit = new ExportLimit(new ExportProperties(1, 1));
		Disposable first = limit.within("ann", Mono.never()).subscribe();
		assertThatExceptionOfType(Problem.class).isThrownBy(limit.within("bob", Mono.empty())::block)
			.withMessageContaining("503");
		first.dispose();
		assertThatNoException().isThrownBy(limit.within("bob", Mono.empty())::block);
	}

	private void insert(int count) {
		JdbcClient jdbc = this.app.bean(JdbcClient.class);
		this.app.bean(TransactionOperations.class)
			.executeWithoutResult((status) -> IntStream.rangeClosed(1, count)
				.forEach((number) -> jdbc.sql("""
						insert into greeting (id, owner, name, channel, status, attempts, created_at)
						values (?, ?, ?, 'stdout', 'DELIVERED', 1, current_timestamp)""")
					.params(UUID.randomUUID(), this.owner, Integer.toString(number))
					.update()));
	}

}
