package dev.beanwright.app.openapi;

import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Nullness;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * Carries a record's nullness into its schema: a component is required and never null,
 * unless it is {@code @Nullable}.
 */
@Component
class RecordSchemas implements ModelConverter {

	@Override
	public @Nullable Schema<?> resolve(AnnotatedType type, ModelConverterContext context,
			Iterator<ModelConverter> chain) {
		Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
		Class<?> source = Json.mapper().constructType(type.getType()).getRawClass();
		if (resolved != null && source.isRecord()) {
			Schema<?> schema = (resolved.get$ref() == null) ? resolved
					: context.getDefinedModels().get(StringUtils.getFilename(resolved.get$ref()));
			if (schema != null && schema.getProperties() != null) {
				Stream.of(source.getRecordComponents()).forEach((component) -> describe(component, schema));
			}
		}
		return resolved;
	}

	private static void describe(RecordComponent component, Schema<?> schema) {
		String name = component.getName();
		Schema<?> property = schema.getProperties().get(name);
		if (property == null || (schema.getRequired() != null && schema.getRequired().contains(name))) {
			return;
		}
		if (Nullness.forMethodReturnType(component.getAccessor()) != Nullness.NULLABLE) {
			schema.addRequiredItem(name);
		}
		else if (property.get$ref() == null && property.getEnum() == null) {
			property.addType("null");
		}
		else {
			// A reference, or a list of values, would still rule null out.
			schema.addProperty(name,
					new JsonSchema().addAnyOfItem(property).addAnyOfItem(new JsonSchema().types(Set.of("null"))));
		}
	}

}
