package dev.beanwright.app.greeting.export;

import java.nio.charset.StandardCharsets;

import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.app.greeting.GreetingView;

/**
 * One JSON object on each line, with every name exactly as it is stored.
 */
@Component(JsonLinesFormat.NAME)
class JsonLinesFormat implements ExportFormat {

	static final String NAME = "jsonl";

	private final JsonMapper json;

	JsonLinesFormat(JsonMapper json) {
		this.json = json;
	}

	@Override
	public MediaType mediaType() {
		return new MediaType("application", "jsonl", StandardCharsets.UTF_8);
	}

	@Override
	public String header() {
		return "";
	}

	@Override
	public String line(GreetingView greeting) {
		return this.json.writeValueAsString(greeting) + "\n";
	}

}
