package dev.beanwright.wiring.recording;

import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;

/**
 * One call that registered a definition.
 *
 * @param definition what was registered
 * @param number its place among all registrations
 * @param trace the callers, unless the definition itself tells its origin, or nobody saw
 * the call
 * @param lastAnnotated the last registration before it that was of, or from, an annotated
 * class
 * @param replaced the earlier registration of the same name
 */
public record Registration(BeanDefinition definition, long number, @Nullable Throwable trace,
		@Nullable Registration lastAnnotated, @Nullable Registration replaced) {

	private static final int HISTORY = 10;

	/** Returns the replaced registrations, oldest first, and then this one. */
	public List<Registration> history() {
		List<Registration> history = new ArrayList<>();
		for (Registration each = this; each != null; each = each.replaced) {
			history.add(0, each);
		}
		return history;
	}

	/** Forgets old history, so that a name registered over and over is no leak. */
	Registration trimmed() {
		return (history().size() < HISTORY) ? this
				: new Registration(this.definition, this.number, this.trace, this.lastAnnotated, null);
	}

}
