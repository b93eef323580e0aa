package dev.beanwright.wiring.recording;

import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;

/**
 * One call that registered a definition.
 *
 * @param definition what was registered
 * @param trace the callers, unless the definition itself tells its origin
 * @param lastClass the annotated class registered from, or as, just before
 * @param replaced the earlier registration of the same name
 */
public record Registration(BeanDefinition definition, @Nullable Throwable trace, @Nullable String lastClass,
		@Nullable Registration replaced) {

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
				: new Registration(this.definition, this.trace, this.lastClass, null);
	}

}
