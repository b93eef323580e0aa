package dev.beanwright.app.greeting.name;

import java.util.List;
import java.util.Optional;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import dev.beanwright.infra.web.Problem;

/**
 * Trims a name and holds it against every {@link NameRule}, in their {@code @Order}.
 */
@Component
public class Names implements ConstraintValidator<ValidName, String> {

	private final List<NameRule> rules;

	Names(List<NameRule> rules) {
		this.rules = rules;
	}

	@Override
	public boolean isValid(@Nullable String text, ConstraintValidatorContext context) {
		Optional<String> objection = Optional.ofNullable(text).flatMap(this::objectionTo);
		objection.ifPresent((message) -> {
			context.disableDefaultConstraintViolation();
			// A rule may quote the name, which must not be read as a template.
			context.buildConstraintViolationWithTemplate(message.replaceAll("[\\\\{}$]", "\\\\$0"))
				.addConstraintViolation();
		});
		return objection.isEmpty();
	}

	/**
	 * Returns the name as it is to be stored.
	 * @throws Problem with the first rule's objection
	 * @deprecated annotate the field with {@link ValidName}
	 */
	@Deprecated
	public String accept(@Nullable String text) {
		if (text == null) {
			throw Problem.badRequest("'name' is required.");
		}
		objectionTo(text).ifPresent((objection) -> {
			throw Problem.badRequest("'name' " + objection + ".");
		});
		return trim(text);
	}

	private Optional<String> objectionTo(String text) {
		String name = trim(text);
		return this.rules.stream().flatMap((rule) -> rule.objection(name).stream()).findFirst();
	}

	// String.strip() would leave no-break spaces, and with them a name that looks blank.
	public static String trim(String text) {
		int start = 0;
		int end = text.length();
		while (start < end && isSpace(text.charAt(start))) {
			start++;
		}
		while (start < end && isSpace(text.charAt(end - 1))) {
			end--;
		}
		return text.substring(start, end);
	}

	private static boolean isSpace(char character) {
		return Character.isWhitespace(character) || Character.isSpaceChar(character);
	}

}
