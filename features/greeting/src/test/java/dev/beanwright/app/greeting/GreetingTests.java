package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.Routes;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class GreetingTests {

	private final RunningApp app;

	private final Api user;

	private final GreetingApi greetings;

	GreetingTests(Database database) {
		this.app = RunningApp.shared(database);
		this.user = this.app.newUser();
		this.greetings = new GreetingApi(this.user);
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void greetingIsStoredAndDeliveredOnTheDefaultChannel(CapturedOutput output) {
		Answer created = this.greetings.post("\u00a0 Reader\n").expect(201);
		assertThat(created.header("Location")).isEqualTo("/api/greetings/" + created.text("id"));
		assertThat(created.text("status")).isEqualTo("PENDING");
		Answer stored = this.greetings.awaitStatus(created.header("Location"), "DELIVERED");
		assertThat(stored.text("name")).isEqualTo("Reader");
		assertThat(stored.text("channel")).isEqualTo("stdout");
		assertThat(stored.text("attempts")).isEqualTo("1");
		assertThat(stored.text("createdAt")).isEqualTo(created.text("createdAt"));
		assertThat(output.getOut().lines()).contains("Hey Reader");
		assertThat(this.user.get("/api/channels").json()).extracting(JsonNode::asString).contains("stdout", "scripted");
	}

	@Test
	void namesInAnyScriptComeBackUnchanged() {
		for (String name : List.of("世界", "مرحبا\u200cبك", "Zoe\u0308", "👩\u200d🚀", "𝒳".repeat(200),
				"'); drop table x; --", "<b>&amp;</b>", "${user.home} %s #{1}", "\\ \"")) {
			String location = this.greetings.send(name, "scripted");
			assertThat(this.user.get(location).text("name")).isEqualTo(name);
		}
	}

	@Test
	void onlyTheOwnerAndAdminsSeeAGreeting() {
		String location = this.greetings.send("Private", "scripted");
		Api other = this.app.newUser();
		other.get(location).expectProblem(404, "no such greeting");
		other.post(location + "/retry").expectProblem(404, "no such greeting");
		assertThat(new GreetingApi(other).all()).isEmpty();
		String id = this.app.admin().get(location).expect(200).text("id");
		assertThat(this.app.admin().get("/api/greetings?limit=1").body()).contains(id);
	}

	@Test
	void concurrentRepeatsOfOneKeyStoreOneGreeting() {
		for (int round = 0; round < 10; round++) {
			GreetingApi keyed = new GreetingApi(this.user.with("Idempotency-Key", "key-" + round));
			assertThat(Set.copyOf(Concurrently.run(16, (index) -> keyed.post("Once").expect(201).text("id"))))
				.hasSize(1);
		}
		assertThat(this.greetings.all()).hasSize(10);
	}

	@Test
	void keyBelongsToOneBodyAndOneAccount() {
		GreetingApi keyed = new GreetingApi(this.user.with("Idempotency-Key", "key"));
		String id = keyed.post("First").expect(201).text("id");
		keyed.post("Second").expectProblem(422, "another body");
		keyed.api().post("/api/greetings", Map.of("name", "First", "channel", "scripted")).expect(422);
		GreetingApi other = new GreetingApi(this.app.newUser().with("Idempotency-Key", "key"));
		assertThat(other.post("First").expect(201).text("id")).isNotEqualTo(id);
	}

	@Test
	void quotedKeyIsTheBareOne() {
		Map.of("plain", "\"plain\"", "a\"b\\c", "\"a\\\"b\\\\c\"", "k".repeat(255), '"' + "k".repeat(255) + '"')
			.forEach((bare, quoted) -> assertThat(postWithKey(quoted, "Once")).isEqualTo(postWithKey(bare, "Once")));
		assertThat(this.greetings.all()).hasSize(3);
	}

	@Test
	void keysThatWereStoredWithTheirQuotesStillMatch() {
		String owner = this.greetings.post("Who am I").text("owner");
		Function<String, String> stored = (
				key) -> new Rows(this.app).insert(owner, "stdout", "DELIVERED", Instant.now(), key).toString();
		assertThat(stored.apply("\"alone\"")).isEqualTo(postWithKey("\"alone\"", "Row"))
			.isEqualTo(postWithKey("alone", "Row"));
		List<String> both = List.of(stored.apply("\"both\""), stored.apply("both"));
		assertThat(both).containsExactly(postWithKey("\"both\"", "Row"), postWithKey("both", "Row"));
	}

	@Test
	void repeatGetsTheFirstGreetingThoughItsChannelIsUnknownHere() {
		String owner = this.greetings.post("Who am I").text("owner");
		UUID first = new Rows(this.app).insert(owner, "elsewhere", "DELIVERED", Instant.now(), "key");
		Api keyed = this.user.with("Idempotency-Key", "key");
		assertThat(new GreetingApi(keyed).send("Row", "elsewhere")).endsWith(first.toString());
		assertThat(postWithKey("key", "Row")).isEqualTo(first.toString());
	}

	@Test
	void everyRouteNeedsCredentialsAndTakesItsExample() {
		new Routes(this.app).assertEachNeedsCredentials();
		new Routes(this.app).assertExamplesAreAccepted("");
	}

	private String postWithKey(String key, String name) {
		return new GreetingApi(this.user.with("Idempotency-Key", key)).post(name).expect(201).text("id");
	}

	@Test
	void pagingNeitherSkipsNorRepeatsWhileRowsArrive() {
		IntStream.rangeClosed(1, 9).forEach((number) -> this.greetings.send("n" + number, "scripted"));
		List<String> seen = new ArrayList<>();
		String cursor = "";
		JsonNode page = null;
		for (int pages = 0; pages < 3; pages++) {
			page = this.user.get("/api/greetings?limit=3" + cursor).json();
			page.get("items").forEach((item) -> seen.add(item.get("name").asString()));
			cursor = "&cursor=" + page.get("next").asString("");
			this.greetings.send("newcomer", "scripted");
		}
		assertThat(seen).containsExactly("n9", "n8", "n7", "n6", "n5", "n4", "n3", "n2", "n1");
		assertThat(page.get("next").isNull()).isTrue();
	}

}
