package dev.beanwright.conventions.report;

import java.io.StringWriter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Builds JSON from maps and lists.
 */
final class Json {

	private Json() {
	}

	static <T> List<Object> map(Collection<T> items, Function<T, Object> mapper) {
		return items.stream().map(mapper).toList();
	}

	static Object object(Object... namesAndValues) {
		Map<Object, Object> members = new LinkedHashMap<>();
		for (int i = 0; i < namesAndValues.length; i += 2) {
			members.put(namesAndValues[i], namesAndValues[i + 1]);
		}
		return members;
	}

	static String write(Object document) {
		StringWriter out = new StringWriter();
		ObjectWriteContext indented = new ObjectWriteContext.Base() {

			@Override
			public PrettyPrinter getPrettyPrinter() {
				DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
				DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
					.withObjectNameValueSpacing(Separators.Spacing.AFTER)
					.withArrayEmptySeparator(""));
				return printer.withArrayIndenter(indenter).withObjectIndenter(indenter);
			}

		};
		try (JsonGenerator json = new JsonFactory().createGenerator(indented, out)) {
			write(document, json);
		}
		return out + "\n";
	}

	private static void write(Object value, JsonGenerator json) {
		if (value instanceof Map<?, ?> members) {
			json.writeStartObject();
			members.forEach((name, member) -> write(member, json.writeName(name.toString())));
			json.writeEndObject();
		}
		else if (value instanceof List<?> items) {
			json.writeStartArray();
			items.forEach((item) -> write(item, json));
			json.writeEndArray();
		}
		else if (value instanceof Integer number) {
			json.writeNumber(number);
		}
		else if (value instanceof Boolean flag) {
			json.writeBoolean(flag);
		}
		else {
			json.writeString(value.toString());
		}
	}

}
