package dev.beanwright.app.greeting.name;

import java.util.Optional;

/**
 * One condition that a trimmed name must meet. To add a rule, add a bean.
 */
public interface NameRule {

	/**
	 * Returns what is wrong, in words that follow "name", or nothing.
	 */
	Optional<String> objection(String name);

}
