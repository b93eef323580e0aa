package dev.beanwright.app.greeting;

import java.util.List;
import java.util.Random;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.OnEachDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;

import static org.assertj.core.api.Assertions.assertThat;

@OnEachDatabase
class FilterTests {

	private final RunningApp app;

	private final String owner;

	private final Api user;

	FilterTests(Database database) {
		this.app = RunningApp.shared(database);
		this.owner = "user-" + UUID.randomUUID();
		this.user = this.app.user(this.owner);
	}

	@Test
	void everyCombinationPagesThroughExactlyItsGreetings() {
		List<String> channels = List.of("stdout", "scripted", "removed-long-ago");
		List<String> statuses = List.of("PENDING", "DELIVERED", "FAILED");
		Random random = new Random(1);
		for (int row = 0; row < 60; row++) {
			new Rows(this.app).insert((row % 4 == 0) ? "another" : this.owner, channels.get(random.nextInt(3)),
					statuses.get(random.nextInt(3)));
		}
		List<JsonNode> all = new GreetingApi(this.user).all();
		assertThat(all).hasSize(45);
		for (String status : List.of("", "PENDING", "DELIVERED", "failed")) {
			for (String channel : List.of("", "stdout", "removed-long-ago")) {
				assertThat(new GreetingApi(this.user).all("limit=4&status=" + status + "&channel=" + channel))
					.isNotEmpty()
					.containsExactlyElementsOf(all.stream()
						.filter((item) -> status.isEmpty() || item.get("status").asString().equalsIgnoreCase(status))
						.filter((item) -> channel.isEmpty() || item.get("channel").asString().equals(channel))
						.toList());
			}
		}
	}

	@Test
	void adminFiltersEveryonesGreetings() {
		String channel = "gone-" + UUID.randomUUID();
		new Rows(this.app).insert(this.owner, channel, "FAILED");
		new Rows(this.app).insert("someone", channel, "FAILED");
		new Rows(this.app).insert(this.owner, channel, "DELIVERED");
		assertThat(new GreetingApi(this.app.admin()).all("status=FAILED&channel=" + channel))
			.extracting((item) -> item.get("owner").asString())
			.containsExactly("someone", this.owner);
	}

}
