package dev.beanwright.app.support;

import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Holds calls to what {@code /v3/api-docs} says: every answer must be described, and so
 * must every request that was accepted.
 */
public final class ApiDescription {

	private static final JsonMapper JSON = JsonMapper.shared();

	private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12,
			(registry) -> registry
				.schemaRegistryConfig(SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

	private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();

	private final JsonNode document;

	private final JsonNode closedComponents;

	public ApiDescription(JsonNode document) {
		this.document = document;
		// Clients must allow for new fields. Here, one that is not described is a fault.
		this.closedComponents = document.get("components").deepCopy();
		this.closedComponents.get("schemas")
			.forEach((schema) -> ((ObjectNode) schema).put("additionalProperties", false));
	}

	public boolean describes(String path) {
		return this.document.get("paths").has(path);
	}

	/**
	 * Checks one call.
	 * @param address the path and query, with no prefix
	 * @param body the request's body, or null if it was not text
	 */
	public void check(String address, String body, Answer answer) {
		HttpRequest request = answer.response().request();
		String path = URI.create("http://host" + address).getRawPath();
		if (!path.startsWith("/api/") || List.of("HEAD", "OPTIONS").contains(request.method())) {
			return;
		}
		// A literal path wins over a template, and sorts before it.
		String template = this.document.get("paths")
			.propertyNames()
			.stream()
			.filter((candidate) -> new UriTemplate(candidate.replace("}", ":[^/]+}")).matches(path))
			.min(Comparator.naturalOrder())
			.orElse("");
		JsonNode operation = this.document.get("paths").path(template).path(request.method().toLowerCase(Locale.ROOT));
		if (operation.isMissingNode()) {
			assertThat(answer.status()).as("%s is not described", request).isGreaterThanOrEqualTo(400);
			return;
		}
		checkAnswer(operation, answer);
		if (answer.status() < 400) {
			checkParameters(operation, new UriTemplate(template).match(path), request);
			checkBody(operation.path("requestBody"), body, request);
		}
	}

	private void checkAnswer(JsonNode operation, Answer answer) {
		String call = answer.response().toString();
		JsonNode described = operation.get("responses").path(Integer.toString(answer.status()));
		assertThat(described.isMissingNode()).as("%s is not described", call).isFalse();
		described.path("headers")
			.propertyNames()
			.forEach((header) -> assertThat(answer.header(header)).as("%s of %s", header, call).isNotNull());
		if (!described.has("content")) {
			assertThat(answer.body()).as("body of %s", call).isEmpty();
			return;
		}
		String type = answer.header("Content-Type").split(";")[0];
		JsonNode content = described.get("content").has(type) ? described.get("content").get(type)
				: described.get("content").path("*/*");
		assertThat(content.isMissingNode()).as("%s of %s is not described", type, call).isFalse();
		validate(content.get("schema"), type.endsWith("json") ? answer.json() : JSON.valueToTree(answer.body()), call);
	}

	private void checkParameters(JsonNode operation, Map<String, String> inPath, HttpRequest request) {
		Map<String, String> inQuery = new HashMap<>(
				UriComponentsBuilder.fromUri(request.uri()).build().getQueryParams().toSingleValueMap());
		for (JsonNode parameter : operation.path("parameters")) {
			String name = parameter.get("name").asString();
			String value = switch (parameter.get("in").asString()) {
				case "path" -> inPath.get(name);
				case "query" -> inQuery.remove(name);
				default -> request.headers().firstValue(name).orElse(null);
			};
			if (StringUtils.hasLength(value)) {
				validate(parameter.get("schema"), parse(value, parameter.get("schema")), name + " of " + request);
			}
			else {
				assertThat(parameter.path("required").asBoolean(false)).as("%s is required", name).isFalse();
			}
		}
		assertThat(inQuery).as("parameters of %s that are not described", request).isEmpty();
	}

	// The API reads a choice in any letter case, and describes the usual one.
	private static JsonNode parse(String value, JsonNode schema) {
		return schema.path("type").toString().contains("integer") ? JSON.readTree(value)
				: schema.path("enum")
					.valueStream()
					.filter((choice) -> choice.asString().equalsIgnoreCase(value))
					.findFirst()
					.orElse(JSON.valueToTree(value));
	}

	private void checkBody(JsonNode described, String body, HttpRequest request) {
		if (!described.isMissingNode() && body != null) {
			validate(described.at("/content/application~1json/schema"), JSON.readTree(body), "body of " + request);
		}
	}

	private void validate(JsonNode schema, JsonNode value, String what) {
		Schema validator = this.compiled.computeIfAbsent(schema,
				(key) -> REGISTRY.getSchema(((ObjectNode) schema.deepCopy()).set("components", this.closedComponents)));
		assertThat(validator.validate(value)).as("%s against the API description", what).isEmpty();
	}

}
