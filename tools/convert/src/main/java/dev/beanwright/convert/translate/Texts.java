package dev.beanwright.convert.translate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;

import com.palantir.javapoet.CodeBlock;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.TypeMismatchException;
import org.springframework.util.ClassUtils;

/**
 * Writes the text of an XML value as a Java literal, where the result is sure to be what
 * Spring's conversion gives.
 */
final class Texts {

	private static final int LONGEST_LITERAL = 20_000;

	private Texts() {
	}

	static boolean isDynamic(String text) {
		return text.contains("${") || isExpression(text);
	}

	static boolean isExpression(String text) {
		return text.contains("#{");
	}

	/** In ASCII, so that the compiler's encoding cannot change the value. */
	static CodeBlock string(String text) {
		MustStay.when(text.length() > LONGEST_LITERAL, "One of its values is too long for a Java literal.");
		return CodeBlock.of("$L", '"' + escape(text, '"') + '"');
	}

	static CodeBlock strings(Collection<String> texts) {
		CodeBlock all = texts.stream().map(Texts::string).collect(CodeBlock.joining(", "));
		return (texts.size() != 1) ? CodeBlock.of("{ $L }", all) : all;
	}

	private static String escape(String text, char quote) {
		StringBuilder result = new StringBuilder();
		text.chars().forEach((character) -> result.append(switch (character) {
			case '\n' -> "\\n";
			case '\r' -> "\\r";
			case '\t' -> "\\t";
			case '\\' -> "\\\\";
			default -> (character < ' ' || character > '~') ? "\\u%04x".formatted(character)
					: ((character != quote) ? "" : "\\") + (char) character;
		}));
		return result.toString();
	}

	static boolean hasLiteral(Class<?> type) {
		return ClassUtils.isPrimitiveOrWrapper(type) || type == BigDecimal.class || type == BigInteger.class;
	}

	/** Converts as Spring does, to a type that {@link #hasLiteral has a literal}. */
	static @Nullable Object convert(String text, Class<?> type) {
		try {
			return new SimpleTypeConverter().convertIfNecessary(text, type);
		}
		catch (TypeMismatchException | IllegalArgumentException ex) {
			throw new MustStay("Spring cannot convert one of its values to " + type.getSimpleName() + ".");
		}
	}

	static CodeBlock literal(Object value) {
		if (value instanceof BigDecimal || value instanceof BigInteger) {
			return CodeBlock.of("new $T($L)", value.getClass(), string(value.toString()));
		}
		if (value instanceof Character character) {
			return CodeBlock.of("'$L'", escape(character.toString(), '\''));
		}
		if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
			return CodeBlock.of("$T.valueOf($S)", value.getClass(), value.toString());
		}
		return CodeBlock.of(Map.<Class<?>, String>of(Long.class, "$LL", Float.class, "$Lf", Short.class, "(short) $L",
				Byte.class, "(byte) $L")
			.getOrDefault(value.getClass(), "$L"), value);
	}

	/** Found by its field, since asking for the constants would run the enum's code. */
	static boolean isConstant(String text, Class<?> type) {
		return Stream.of(type.getFields())
			.anyMatch((field) -> field.isEnumConstant() && field.getName().equals(text.trim()));
	}

}
