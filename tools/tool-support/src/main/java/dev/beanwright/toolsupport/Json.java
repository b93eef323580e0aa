package dev.beanwright.toolsupport;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

/**
 * Writes lists, maps and records as JSON, where there may be no library for it. A map's
 * keys are sorted, and a record's null components are left out.
 */
public final class Json {

	/** This escapes only what it must, for people to read. */
	public static final Json INDENTED = new Json("  ", Pattern.compile("[\"\\\\\\x00-\\x1F]"), Map.of());

	/** This is ASCII, and safe inside a {@code <script>} element. */
	public static final Json COMPACT = new Json("", Pattern.compile("[\"\\\\<[^ -~]]"), Map.of());

	private final String indent;

	private final Pattern escaped;

	private final Map<String, String> names;

	private Json(String indent, Pattern escaped, Map<String, String> names) {
		this.indent = indent;
		this.escaped = escaped;
		this.names = names;
	}

	/** Returns a writer that gives a record component another name. */
	public Json renaming(String component, String name) {
		return new Json(this.indent, this.escaped, Map.of(component, name));
	}

	public String write(Object value) {
		if (value instanceof Boolean || value instanceof Number) {
			return value.toString();
		}
		if (value instanceof List<?> list) {
			return enclose("[", list.stream().map(this::write), "]");
		}
		if (value instanceof Map<?, ?> map) {
			return enclose("{",
					map.entrySet()
						.stream()
						.sorted(Comparator.comparing((entry) -> entry.getKey().toString()))
						.map((entry) -> member(entry.getKey().toString(), entry.getValue())),
					"}");
		}
		if (value instanceof Record) {
			return enclose("{",
					Stream.of(value.getClass().getRecordComponents()).flatMap((component) -> member(component, value)),
					"}");
		}
		return '"' + this.escaped.matcher(value.toString())
			.replaceAll((match) -> Matcher.quoteReplacement(escape(match.group()))) + '"';
	}

	private Stream<String> member(RecordComponent component, Object owner) {
		String name = this.names.getOrDefault(component.getName(), component.getName());
		return Stream.ofNullable(read(component.getAccessor(), owner)).map((value) -> member(name, value));
	}

	private String member(String name, Object value) {
		return write(name) + (this.indent.isEmpty() ? ":" : ": ") + write(value);
	}

	private String enclose(String open, Stream<String> items, String close) {
		String lineEnd = this.indent.isEmpty() ? "" : "\n";
		String content = String.join("," + lineEnd, items.toList());
		return content.isEmpty() ? open + close
				: open + (lineEnd + content).replace("\n", "\n" + this.indent) + lineEnd + close;
	}

	private static String escape(String character) {
		return switch (character) {
			case "\"", "\\" -> "\\" + character;
			case "\n" -> "\\n";
			default -> String.join("", character.chars().mapToObj("\\u%04x"::formatted).toList());
		};
	}

	private static @Nullable Object read(Method accessor, Object owner) {
		try {
			accessor.setAccessible(true);
			return accessor.invoke(owner);
		}
		catch (ReflectiveOperationException ex) {
			throw new IllegalStateException(ex);
		}
	}

}
