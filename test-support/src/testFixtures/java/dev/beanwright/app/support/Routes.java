package dev.beanwright.app.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Checks of all the routes that a module's application describes.
 */
public record Routes(RunningApp app) {

	public void assertEachNeedsCredentials() {
		assertThat(document().get("paths")).isNotEmpty();
		document().get("paths")
			.forEachEntry((path, operations) -> operations.propertyNames()
				.forEach((method) -> this.app.anonymous()
					.send(method.toUpperCase(Locale.ROOT), path.replaceAll("\\{\\w+}", "x"), "{}")
					.expectProblem(401, "Send a")));
	}

	/**
	 * Sends the example of each body, as an admin would from Swagger UI.
	 * @param id the value of every variable in a path
	 */
	public void assertExamplesAreAccepted(String id) {
		JsonNode document = document();
		List<Answer> answers = new ArrayList<>();
		document.get("paths").forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
			String schema = operation.at("/requestBody/content/application~1json/schema/$ref").asString("");
			if (!schema.isEmpty()) {
				ObjectNode body = JsonMapper.shared().createObjectNode();
				document.at(schema.substring(1) + "/properties")
					.forEachEntry((name, property) -> body.set(name, property.required("example")));
				answers.add(this.app.admin()
					.send(method.toUpperCase(Locale.ROOT), path.replaceAll("\\{\\w+}", id), body.toString()));
			}
		}));
		assertThat(answers).isNotEmpty()
			.allSatisfy((answer) -> assertThat(answer.status()).as(answer.body()).isBetween(200, 299));
	}

	private JsonNode document() {
		return this.app.anonymous().get("/v3/api-docs").expect(200).json();
	}

}
