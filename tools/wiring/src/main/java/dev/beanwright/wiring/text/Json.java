package dev.beanwright.wiring.text;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

/**
 * Writes JSON where there may be no library for it. A record is written as the endpoint
 * does it. The text is safe inside a {@code <script>} element.
 */
public final class Json {

	private Json() {
	}

	public static String of(Object value) {
		if (value instanceof Boolean || value instanceof Number) {
			return value.toString();
		}
		if (value instanceof List<?> list) {
			return list.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
		}
		if (value instanceof Map<?, ?> map) {
			return map.entrySet()
				.stream()
				.map((entry) -> of(entry.getKey()) + ":" + of(entry.getValue()))
				.sorted()
				.collect(Collectors.joining(",", "{", "}"));
		}
		return (value instanceof Record) ? of(fieldsOf(value)) : quote(value.toString());
	}

	private static Map<String, Object> fieldsOf(Object entry) {
		Map<String, Object> fields = new LinkedHashMap<>();
		for (RecordComponent component : entry.getClass().getRecordComponents()) {
			Object value = read(component.getAccessor(), entry);
			if (value != null) {
				fields.put(component.getName().equals("template") ? "abstract" : component.getName(), value);
			}
		}
		return fields;
	}

	private static @Nullable Object read(Method accessor, Object entry) {
		try {
			accessor.setAccessible(true);
			return accessor.invoke(entry);
		}
		catch (ReflectiveOperationException ex) {
			throw new IllegalStateException(ex);
		}
	}

	private static String quote(String text) {
		return text.chars()
			.mapToObj((c) -> (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') ? "\\u%04x".formatted(c)
					: Character.toString(c))
			.collect(Collectors.joining("", "\"", "\""));
	}

}
