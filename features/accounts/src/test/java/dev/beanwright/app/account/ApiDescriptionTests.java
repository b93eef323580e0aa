package dev.beanwright.app.account;

import java.util.List;
import java.util.function.Consumer;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.ApiDescription;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Routes;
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
	void everyRouteNeedsCredentialsAndTakesItsExample() {
		new Routes(this.app).assertEachNeedsCredentials();
		new Routes(this.app).assertExamplesAreAccepted(this.app.admin().createAccount("USER"));
	}

	@Test
	void readerIsToldHowToGetAToken() {
		assertThat(this.document.at("/info/description").asString()).contains("Authorize", "POST /api/tokens");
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
