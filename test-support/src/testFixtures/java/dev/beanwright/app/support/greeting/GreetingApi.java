package dev.beanwright.app.support.greeting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import tools.jackson.databind.JsonNode;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Patience;

/**
 * The greeting routes, as one caller.
 */
public record GreetingApi(Api api) {

	public Answer post(String name) {
		return this.api.post("/api/greetings", Map.of("name", name));
	}

	/**
	 * Posts a greeting that must be accepted, and returns its address.
	 */
	public String send(String name, String channel) {
		return this.api.post("/api/greetings", Map.of("name", name, "channel", channel)).expect(201).header("Location");
	}

	public Answer awaitStatus(String location, String status) {
		return Patience.eventually()
			.until(() -> this.api.get(location), (answer) -> answer.text("status").equals(status));
	}

	/**
	 * Reads the whole history, page by page.
	 */
	public List<JsonNode> all() {
		return all("limit=500");
	}

	public List<JsonNode> all(String query) {
		List<JsonNode> all = new ArrayList<>();
		String cursor = "";
		while (cursor != null) {
			JsonNode page = this.api.get("/api/greetings?" + query + cursor).expect(200).json();
			page.get("items").forEach(all::add);
			cursor = page.get("next").isNull() ? null : "&cursor=" + page.get("next").asString();
		}
		return all;
	}

}
