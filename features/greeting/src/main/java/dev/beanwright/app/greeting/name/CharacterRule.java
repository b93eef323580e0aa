package dev.beanwright.app.greeting.name;

import java.util.Optional;
import java.util.regex.Pattern;

import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Keeps a name on one line wherever it is printed, and storable as UTF-8.
 */
@Component
@Order(2)
class CharacterRule implements NameRule {

	private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}]");

	@Override
	public Optional<String> objection(String name) {
		return FORBIDDEN.matcher(name).find()
				? Optional.of("must not contain control characters, line breaks or unpaired surrogates")
				: Optional.empty();
	}

}
