package dev.beanwright.app.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * Says that a request's body may have no unknown field, and that a parameter can be left
 * out but cannot be null. Answers stay open, so that a later release can add a field.
 */
@Component
class StrictRequests implements OpenApiCustomizer {

	@Override
	public void customise(OpenAPI api) {
		api.getPaths().values().forEach((path) -> path.readOperations().forEach((operation) -> narrow(operation, api)));
	}

	private static void narrow(Operation operation, OpenAPI api) {
		if (operation.getRequestBody() != null) {
			operation.getRequestBody().getContent().values().forEach((body) -> {
				Schema<?> named = (body.getSchema() != null)
						? api.getComponents().getSchemas().get(StringUtils.getFilename(body.getSchema().get$ref()))
						: null;
				if (named != null) {
					named.setAdditionalProperties(false);
				}
			});
		}
		if (operation.getParameters() != null) {
			operation.getParameters().forEach((parameter) -> {
				Schema<?> schema = parameter.getSchema();
				if (schema != null && schema.getTypes() != null && schema.getTypes().contains("null")) {
					schema.getTypes().remove("null");
				}
			});
		}
	}

}
