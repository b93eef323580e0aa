package dev.beanwright.wiring.verify;

import java.util.List;

/**
 * Stops Spring at the moment when it has chosen beans, and would go on to create them.
 */
final class Wanted extends RuntimeException {

	private final transient List<String> names;

	Wanted(List<String> names) {
		super("These beans are not created in a dry run: " + names, null, false, false);
		this.names = names;
	}

	List<String> names() {
		return this.names;
	}

}
