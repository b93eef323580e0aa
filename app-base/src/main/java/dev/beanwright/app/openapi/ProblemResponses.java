package dev.beanwright.app.openapi;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

import dev.beanwright.infra.idempotency.IdempotencyKey;

/**
 * Adds the refusals that come from filters and codecs to every operation, and gives each
 * refusal its body. A controller names only its own, with {@code @ApiResponse}.
 */
@Component
class ProblemResponses implements OpenApiCustomizer {

	private static final Map<String, String> ALWAYS = Map.of("400", "The request is malformed, or past a limit", "401",
			"The credentials are missing or wrong", "403", "The caller may not do this", "406",
			"'Accept' rules the answer out", "500", "A fault in the service", "503",
			"The service is busy, or cannot reach something that it needs");

	private static final Map<String, String> WITH_A_BODY = Map.of("408", "The body did not arrive in time", "413",
			"The body is too large", "415", "The body is not JSON");

	private static final Map<String, String> WITH_AN_ID = Map.of("404", "There is no such thing for this caller");

	private static final Map<String, String> HEADERS = Map.of("401", HttpHeaders.WWW_AUTHENTICATE, "429",
			HttpHeaders.RETRY_AFTER, "503", HttpHeaders.RETRY_AFTER);

	@Override
	public void customise(OpenAPI api) {
		api.getComponents().addSchemas("Problem", problem());
		api.getPaths()
			.forEach((path, item) -> item.readOperationsMap()
				.forEach((method, operation) -> describe(method, path, operation)));
	}

	private static Schema<?> problem() {
		Schema<?> problem = of("object").description("RFC 9457");
		problem.addProperty("status", of("integer").format("int32"));
		problem.addProperty("title", of("string"));
		problem.addProperty("detail", of("string").description("Names the cause"));
		problem.addProperty("instance", of("string").description("The path of the request"));
		problem.addProperty("traceId", of("string").description("Also in the service's log"));
		Schema<?> violation = of("object").addProperty("field", of("string")).addProperty("message", of("string"));
		problem.addProperty("errors", of("array").items(violation).description("Each field that is not valid"));
		problem.setRequired(List.of("status", "title", "detail"));
		return problem;
	}

	private static void describe(PathItem.HttpMethod method, String path, Operation operation) {
		Map<String, String> refusals = new TreeMap<>(ALWAYS);
		if (operation.getRequestBody() != null) {
			refusals.putAll(WITH_A_BODY);
		}
		if (path.contains("{")) {
			refusals.putAll(WITH_AN_ID);
		}
		if (method != PathItem.HttpMethod.GET) {
			refusals.put("409", "The present state does not allow the change");
		}
		if (operation.getParameters() != null && operation.getParameters()
			.stream()
			.anyMatch((given) -> IdempotencyKey.HEADER.equals(given.getName()))) {
			refusals.put("422", "The Idempotency-Key was used with another body");
		}
		ApiResponses responses = operation.getResponses();
		refusals.forEach((status, meaning) -> responses.putIfAbsent(status, new ApiResponse().description(meaning)));
		responses.forEach((status, response) -> {
			if (status.startsWith("4") || status.startsWith("5")) {
				response.setContent(new Content().addMediaType("application/problem+json",
						new MediaType().schema(new JsonSchema().$ref("Problem"))));
			}
			if (HEADERS.containsKey(status)) {
				response.addHeaderObject(HEADERS.get(status), new Header().required(true).schema(of("string")));
			}
		});
	}

	private static Schema<?> of(String type) {
		return new JsonSchema().types(Set.of(type));
	}

}
