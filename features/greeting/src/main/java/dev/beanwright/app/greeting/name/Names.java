package dev.beanwright.app.greeting.name;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import dev.beanwright.infra.web.Problem;

/**
 * Trims a name and holds it against every {@link NameRule}, in their {@code @Order}.
 */
@Component
public class Names {

	private final List<NameRule> rules;

	Names(List<NameRule> rules) {
		this.rules = rules;
	}

	/**
	 * Returns the name as it is to be stored.
	 * @throws Problem with the first rule's objection
	 */
	public String accept(@Nullable String text) {
		if (text == null) {
			throw Problem.badRequest("'name' is required.");
		}
		String name = trim(text);
		for (NameRule rule : this.rules) {
			rule.objection(name).ifPresent((objection) -> {
				throw Problem.badRequest("'name' " + objection + ".");
			});
		}
		return name;
	}

	// String.strip() would leave no-break spaces, and with them a name that looks blank.
	private static String trim(String text) {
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
