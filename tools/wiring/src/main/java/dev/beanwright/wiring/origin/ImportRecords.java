package dev.beanwright.wiring.origin;

import java.lang.reflect.Field;

import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.ReflectionUtils;

/**
 * Which class imported which, as the container noted it. Only the container knows what a
 * selector returned, and its registry is not public.
 */
final class ImportRecords {

	private static final String REGISTRY = ConfigurationClassPostProcessor.class.getName() + ".importRegistry";

	private ImportRecords() {
	}

	/** Maps each imported class to its importers, in the order of their imports. */
	static MultiValueMap<String, String> of(SingletonBeanRegistry factory) {
		MultiValueMap<String, String> importers = new LinkedMultiValueMap<>();
		Object registry = factory.getSingleton(REGISTRY);
		Field field = (registry != null) ? ReflectionUtils.findField(registry.getClass(), "imports") : null;
		if (field != null && field.trySetAccessible()
				&& ReflectionUtils.getField(field, registry) instanceof MultiValueMap<?, ?> imports) {
			imports.forEach((imported, all) -> all.stream()
				.filter(AnnotationMetadata.class::isInstance)
				.forEach((each) -> importers.add(imported.toString(), ((AnnotationMetadata) each).getClassName())));
		}
		return importers;
	}

}
