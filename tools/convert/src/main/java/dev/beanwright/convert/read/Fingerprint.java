package dev.beanwright.convert.read;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;

/**
 * What an element registered, as text. {@code equals} cannot compare two readings, since
 * the names that parsers make up hold identity hashes and running numbers.
 */
final class Fingerprint {

	private static final Pattern NUMBER = Pattern.compile("[@#]\\p{XDigit}+\\b|\\d+");

	private Fingerprint() {
	}

	static String of(Item item) {
		return NUMBER.matcher(text(item.definitions()) + item.aliases()).replaceAll("");
	}

	private static String text(@Nullable Object value) {
		if (value instanceof BeanDefinition definition) {
			ConstructorArgumentValues arguments = definition.getConstructorArgumentValues();
			return definition + text(List.of(arguments.getIndexedArgumentValues(), arguments.getGenericArgumentValues(),
					definition.getPropertyValues().getPropertyValueList()));
		}
		if (value instanceof BeanDefinitionHolder holder) {
			return text(holder.getBeanDefinition());
		}
		if (value instanceof ConstructorArgumentValues.ValueHolder argument) {
			return text(argument.getValue());
		}
		if (value instanceof PropertyValue property) {
			return property.getName() + "=" + text(property.getValue());
		}
		if (value instanceof Map.Entry<?, ?> entry) {
			return text(entry.getKey()) + "=" + text(entry.getValue());
		}
		if (value instanceof Collection<?> collection) {
			return collection.stream().map(Fingerprint::text).toList().toString();
		}
		return (value instanceof Map<?, ?> map) ? text(map.entrySet()) : String.valueOf(value);
	}

}
