package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.CustomEditorConfigurer;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.Parser;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.spring.Classes;

/**
 * Where a context turns text into a value in its own way, so that a Java literal might
 * not be what the bean got.
 */
final class Conversions {

	private final Catalogue catalogue;

	private final Types types;

	private final Surroundings surroundings;

	Conversions(Catalogue catalogue, Types types, Surroundings surroundings) {
		this.catalogue = catalogue;
		this.types = types;
		this.surroundings = surroundings;
	}

	/**
	 * Whether a placeholder configurer may change this text, though it has no usual
	 * placeholder.
	 */
	boolean edit(String text) {
		return settings(PlaceholderConfigurerSupport.class).anyMatch((setting) -> {
			String value = Parts.text(setting.getValue());
			return switch (setting.getName()) {
				case "placeholderPrefix" -> value == null || text.contains(value);
				case "nullValue" -> text.trim().equals(value) || text.equals(value);
				case "trimValues" -> !text.equals(text.trim());
				default -> false;
			};
		});
	}

	/** Whether an editor or a converter of the context's own may give this type. */
	boolean give(Class<?> target) {
		Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(target);
		return hasEditor(boxed) || (boxed != String.class && hasConverter(boxed));
	}

	private Stream<PropertyValue> settings(Class<?> configurer) {
		return this.surroundings.ofType(configurer)
			.stream()
			.flatMap((bean) -> this.catalogue.effective(bean.definition()).getPropertyValues().stream());
	}

	private boolean hasEditor(Class<?> target) {
		return this.surroundings.ofType(CustomEditorConfigurer.class)
			.stream()
			.anyMatch((bean) -> Application.defines(bean.definition()))
				|| settings(CustomEditorConfigurer.class).filter((setting) -> !setting.getName().equals("order"))
					.anyMatch((setting) -> !(setting.getValue() instanceof Map<?, ?> editors)
							|| editors.keySet().stream().anyMatch((edited) -> mayCover(Parts.text(edited), target)));
	}

	// An editor serves the subtypes of its class, and the elements of an array.
	private boolean mayCover(@Nullable String edited, Class<?> target) {
		try {
			return edited == null || ClassUtils.isAssignable(this.catalogue.load(edited.trim()), target)
					|| (target.isArray() && mayCover(edited, target.getComponentType()));
		}
		catch (MustStay ex) {
			return true;
		}
	}

	private boolean hasConverter(Class<?> target) {
		boolean simple = target == Boolean.class || target.isEnum() || Number.class.isAssignableFrom(target);
		List<Defined> services = this.catalogue.named(ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME);
		if (services.isEmpty()) {
			// Boot's own service reads more kinds of text than Spring's editors do.
			return this.catalogue.application().isPresent() && !simple && target != Class.class
					&& target != String[].class;
		}
		return !simple || services.stream()
			.anyMatch((service) -> Application.defines(service.definition())
					|| !Classes.isSprings(this.surroundings.classOf(service))
					|| Parts.leaves(this.catalogue.effective(service.definition()))
						.anyMatch((part) -> mayGive(part, target)));
	}

	private boolean mayGive(Object converter, Class<?> target) {
		JavaType type = this.types.ofValue(converter).map(Types.Known::type).orElse(JavaType.OBJECT);
		JavaType given = Parser.class.isAssignableFrom(type.raw()) ? type.argument(Parser.class, 0)
				: type.argument(Converter.class, 1);
		return given.raw().isAssignableFrom(target);
	}

}
