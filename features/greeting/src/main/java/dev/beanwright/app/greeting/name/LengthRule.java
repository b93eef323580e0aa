package dev.beanwright.app.greeting.name;

import java.util.Optional;

import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Comes first, so that no other rule has to read a long text.
 */
@Component
@Order(1)
class LengthRule implements NameRule {

	private static final int MAX_CHARACTERS = 200;

	@Override
	public Optional<String> objection(String name) {
		if (name.isEmpty()) {
			return Optional.of("must not be blank");
		}
		if (name.codePointCount(0, name.length()) > MAX_CHARACTERS) {
			return Optional.of("must not be longer than " + MAX_CHARACTERS + " characters");
		}
		return Optional.empty();
	}

}
