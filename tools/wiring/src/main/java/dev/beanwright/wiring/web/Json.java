package dev.beanwright.wiring.web;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.springframework.util.ReflectionUtils;

/**
 * Writes the report as the endpoint does, in an application that may have no JSON
 * library. The text is safe inside a {@code <script>} element.
 */
final class Json {

	private Json() {
	}

	static String of(Object value) {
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
				.collect(Collectors.joining(",", "{", "}"));
		}
		return (value instanceof Record) ? of(fieldsOf(value)) : quote(value.toString());
	}

	private static Map<String, Object> fieldsOf(Object entry) {
		Map<String, Object> fields = new LinkedHashMap<>();
		for (RecordComponent component : entry.getClass().getRecordComponents()) {
			Object value = ReflectionUtils.invokeMethod(component.getAccessor(), entry);
			if (value != null) {
				fields.put(component.getName().equals("template") ? "abstract" : component.getName(), value);
			}
		}
		return fields;
	}

	private static String quote(String text) {
		return text.chars()
			.mapToObj((c) -> (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') ? "\\u%04x".formatted(c)
					: Character.toString(c))
			.collect(Collectors.joining("", "\"", "\""));
	}

}
