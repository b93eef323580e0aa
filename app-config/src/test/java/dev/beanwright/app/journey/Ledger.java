package dev.beanwright.app.journey;

import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Sends greetings, remembers those that were acknowledged, and holds the service to them.
 */
public final class Ledger {

	/**
	 * How often a fault test repeats its fault.
	 */
	public static final int ROUNDS = Integer.getInteger("fault.rounds", 1);

	private static final int WRITERS = 4;

	private final String channel;

	private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

	private final Set<Integer> statuses = ConcurrentHashMap.newKeySet();

	public Ledger(String channel) {
		this.channel = channel;
	}

	/**
	 * Sends greetings that must be accepted, and returns the address of the last.
	 */
	public String send(Api api, int count) {
		return IntStream.range(0, count)
			.mapToObj((index) -> post(api).expect(201))
			.toList()
			.get(count - 1)
			.header("Location");
	}

	/**
	 * Causes a fault while writers are sending to these instances as fast as they can.
	 */
	public void during(List<Api> instances, Runnable fault) {
		AtomicBoolean over = new AtomicBoolean();
		CompletableFuture<?> writers = CompletableFuture.runAsync(() -> Concurrently.run(WRITERS, (index) -> {
			while (!over.get()) {
				try {
					post(instances.get(index % instances.size()));
				}
				catch (UncheckedIOException ex) {
					// The instance is gone, and has promised nothing.
					break;
				}
			}
			return index;
		}), (task) -> new Thread(task).start());
		try {
			awaitMore(50);
			fault.run();
		}
		finally {
			over.set(true);
			writers.join();
		}
	}

	public void awaitMore(int count) {
		int goal = this.acknowledged.size() + count;
		Patience.eventually().until(() -> this.acknowledged.size() >= goal);
	}

	private Answer post(Api api) {
		String name = UUID.randomUUID().toString();
		Answer answer = api.post("/api/greetings", Map.of("name", name, "channel", this.channel));
		this.statuses.add(answer.status());
		if (answer.status() == 201) {
			this.acknowledged.add(name);
		}
		return answer;
	}

	public Set<Integer> statuses() {
		return this.statuses;
	}

	/**
	 * Asserts that every acknowledged greeting is stored, and that the receiver has had
	 * it.
	 * @return how many deliveries were repeats
	 */
	public int assertAllDelivered(Api api, Supplier<List<String>> received) {
		List<JsonNode> stored = Patience.eventually()
			.until(new GreetingApi(api)::all,
					(all) -> all.stream().noneMatch((greeting) -> greeting.get("status").asString().equals("PENDING")));
		assertThat(stored).allMatch((greeting) -> greeting.get("status").asString().equals("DELIVERED"));
		assertThat(missingFrom(stored.stream().map((greeting) -> greeting.get("name").asString()).toList())).as("lost")
			.isEmpty();
		List<String> deliveries = received.get().stream().filter(this.acknowledged::contains).toList();
		assertThat(missingFrom(deliveries)).as("never received").isEmpty();
		assertThat(this.statuses).contains(201).isSubsetOf(201, 503);
		int repeats = deliveries.size() - this.acknowledged.size();
		System.out.printf("Ledger: %d acknowledged, %d repeated deliveries%n", this.acknowledged.size(), repeats);
		return repeats;
	}

	static Stream<String> namesPrintedBy(Jar jar) {
		return Pattern.compile("says Hey (\\S+)").matcher(jar.output()).results().map((match) -> match.group(1));
	}

	private Set<String> missingFrom(List<String> names) {
		Set<String> missing = new HashSet<>(this.acknowledged);
		names.forEach(missing::remove);
		return missing;
	}

}
