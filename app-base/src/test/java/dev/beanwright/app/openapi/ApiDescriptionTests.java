package dev.beanwright.app.openapi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.ApiDescription;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Every API test holds its calls to the description. These see that this can fail, and
 * look at what no call shows.
 */
class ApiDescriptionTests {

	private static final String CREATE = "/paths/~1api~1accounts/post";

	private static final String LIST = "/paths/~1api~1accounts/get";

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	private final JsonNode document = this.app.anonymous().get("/v3/api-docs").expect(200).json();

	@Test
	void recordsSayWhatIsRequiredAndWhatMayBeNull() {
		JsonNode schemas = this.document.at("/components/schemas");
		assertThat(texts(schemas.at("/PageAccountView/required"))).containsExactly("items");
		assertThat(texts(schemas.at("/PageAccountView/properties/next/type"))).containsExactly("string", "null");
		assertThat(texts(schemas.at("/NewPassword/required"))).containsExactly("password");
		assertThat(schemas.at("/NewPassword/properties/password/type").asString()).isEqualTo("string");
		assertThat(schemas.at("/NewPassword/additionalProperties").toString()).isEqualTo("false");
		assertThat(schemas.get("AccountView").has("additionalProperties")).isFalse();
	}

	@Test
	void sampleBodiesAreAccepted() {
		String username = this.app.admin().createAccount("USER");
		List<Answer> answers = new ArrayList<>();
		this.document.get("paths").forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
			String schema = operation.at("/requestBody/content/application~1json/schema/$ref").asString("");
			if (!schema.isEmpty()) {
				answers.add(this.app.admin()
					.send(method.toUpperCase(Locale.ROOT), path.replace("{username}", username), sampleOf(schema)));
			}
		}));
		assertThat(answers).hasSizeGreaterThanOrEqualTo(3)
			.allSatisfy((answer) -> assertThat(answer.status()).as(answer.body()).isBetween(200, 299));
	}

	// As Swagger UI makes it.
	private String sampleOf(String schema) {
		ObjectNode sample = JsonMapper.shared().createObjectNode();
		this.document.at(schema.substring(1) + "/properties")
			.forEachEntry((name, property) -> sample.put(name, property.path("example").asString("string")));
		return sample.toString();
	}

	@Test
	void answerThatIsNotDescribedFailsATest() {
		assertFails("/paths/~1api~1accounts", (path) -> path.remove("get"), (api) -> api.get("/api/accounts"));
		assertFails(LIST + "/responses", (responses) -> responses.remove("400"),
				(api) -> api.get("/api/accounts?limit=0"));
		assertFails("/components/schemas/AccountView/properties", (fields) -> fields.remove("role"),
				(api) -> api.get("/api/accounts/admin"));
		assertFails("/components/schemas/PageAccountView/properties/next", (next) -> next.put("type", "string"),
				(api) -> api.get("/api/accounts?cursor=zzzz"));
	}

	@Test
	void acceptedRequestThatIsNotDescribedFailsATest() {
		assertFails(LIST, (operation) -> operation.remove("parameters"), (api) -> api.get("/api/accounts?limit=1"));
		assertFails(LIST + "/parameters/1/schema", (limit) -> limit.put("maximum", 1),
				(api) -> api.get("/api/accounts?limit=2"));
		assertFails(CREATE + "/requestBody/content/application~1json/schema",
				(body) -> body.putArray("required").add("email"), (api) -> api.createAccount("USER"));
	}

	private void assertFails(String place, Consumer<ObjectNode> untruth, Consumer<Api> call) {
		call.accept(this.app.admin());
		JsonNode wrong = this.document.deepCopy();
		untruth.accept((ObjectNode) wrong.at(place));
		assertThatThrownBy(() -> call.accept(this.app.admin().describedBy(new ApiDescription(wrong))))
			.isInstanceOf(AssertionError.class)
			.hasMessageContaining("descri");
	}

	private static List<String> texts(JsonNode array) {
		return array.valueStream().map(JsonNode::asString).toList();
	}

}
