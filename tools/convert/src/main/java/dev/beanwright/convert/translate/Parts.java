package dev.beanwright.convert.translate;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.w3c.dom.Element;

import dev.beanwright.convert.read.Item;

/**
 * Walks the values of a definition.
 */
final class Parts {

	private Parts() {
	}

	/** The constructor arguments, in the order in which Spring resolves them. */
	static List<ConstructorArgumentValues.ValueHolder> arguments(BeanDefinition definition) {
		ConstructorArgumentValues values = definition.getConstructorArgumentValues();
		return Stream
			.concat(values.getIndexedArgumentValues().values().stream(), values.getGenericArgumentValues().stream())
			.toList();
	}

	/** Its texts, references and inner definitions, taken out of their collections. */
	static Stream<Object> leaves(BeanDefinition definition) {
		return Stream
			.concat(arguments(definition).stream().map(ConstructorArgumentValues.ValueHolder::getValue),
					definition.getPropertyValues().stream().map(PropertyValue::getValue))
			.flatMap(Parts::flatten);
	}

	static Stream<Object> flatten(@Nullable Object value) {
		if (value instanceof Collection<?> collection) {
			return collection.stream().flatMap(Parts::flatten);
		}
		if (value instanceof Map<?, ?> map) {
			return map.entrySet()
				.stream()
				.flatMap((entry) -> Stream.concat(flatten(entry.getKey()), flatten(entry.getValue())));
		}
		if (value instanceof String[] texts) {
			return Stream.of((Object[]) texts);
		}
		return Stream.ofNullable((value instanceof BeanDefinitionHolder holder) ? holder.getBeanDefinition() : value);
	}

	/** The definition and its inner ones at any depth, each seen through a function. */
	static Stream<BeanDefinition> tree(BeanDefinition definition, UnaryOperator<BeanDefinition> view) {
		BeanDefinition seen = view.apply(definition);
		return Stream.concat(Stream.of(seen), leaves(seen).filter(BeanDefinition.class::isInstance)
			.flatMap((inner) -> tree((BeanDefinition) inner, view)));
	}

	static @Nullable BeanDefinition inner(@Nullable Object value) {
		if (value instanceof BeanDefinitionHolder holder) {
			return holder.getBeanDefinition();
		}
		return (value instanceof BeanDefinition definition) ? definition : null;
	}

	/** The text of a value that is text, or null. */
	static @Nullable String text(@Nullable Object value) {
		if (value instanceof TypedStringValue typed) {
			return typed.getValue();
		}
		if (value instanceof RuntimeBeanNameReference idref) {
			return idref.getBeanName();
		}
		return (value instanceof String text) ? text : null;
	}

	static boolean isNull(@Nullable Object value) {
		return value == null || (value instanceof TypedStringValue typed && typed.getValue() == null);
	}

	/** The list, set or map inside a {@code util} element. */
	static Object utilContent(BeanDefinition definition) {
		return Objects.requireNonNull(definition.getPropertyValues().getPropertyValueList().get(0).getValue());
	}

	/** The tag of the element that made the definition, or nothing. */
	static String tag(BeanDefinition definition) {
		return (definition.getSource() instanceof Element element) ? Item.tag(element) : "";
	}

}
