package dev.beanwright.conventions.rule.injection;

import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.source.Site;

/**
 * A bean that is asked for and is not there, with the likely cause and its cure.
 *
 * @param site where to report it
 * @param detail what tells it apart from others at that place
 * @param certain whether the sources leave no other outcome
 * @param message what is missing, and why
 * @param fix the change to make
 */
record Shortage(Site site, String detail, boolean certain, String message, String fix) {

	static Shortage at(InjectionPoint point, boolean certain, String cause, String fix) {
		return new Shortage(point.variable().site(), "", certain && point.timing() != Timing.LAZY,
				point.describe() + " needs a " + point.type() + ", but " + cause + ".", fix);
	}

}
