package dev.beanwright.conventions.rule.injection;

import java.util.function.Supplier;

import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.source.Site;

/**
 * One bean's need of another while it is being made.
 *
 * @param from the bean that is being made
 * @param to the bean that it needs
 * @param place where the source says so, worked out only for a need that is reported
 * @param early whether the need comes before the object exists
 */
record Need(Bean from, Bean to, Supplier<Site> place, boolean early) {

	Site site() {
		return this.place.get();
	}

}
