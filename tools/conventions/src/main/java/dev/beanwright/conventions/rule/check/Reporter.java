package dev.beanwright.conventions.rule.check;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.source.Site;

/**
 * Takes what one check finds, and tells it how strict to be.
 */
public interface Reporter {

	boolean strict();

	HouseStyle style();

	boolean isSuppressedAt(Site site);

	/** The detail tells apart findings at one place. What is not certain is no error. */
	void add(Site site, String detail, boolean certain, String message, Remedy remedy);

	default void add(Site site, String detail, boolean certain, String message, String fix) {
		add(site, detail, certain, message, Remedy.byHand(fix));
	}

	default void add(Site site, String message, String fix) {
		add(site, "", true, message, fix);
	}

}
