package dev.beanwright.conventions.model;

import java.util.HashSet;
import java.util.Set;

/**
 * When an application has a definition.
 *
 * @param guard what must hold
 * @param loaders names for what loads it; definitions that share one are sure to meet
 */
record Presence(Guard guard, Set<String> loaders) {

	static Presence by(String loader) {
		return new Presence(Guard.ALWAYS, Set.of(loader));
	}

	Presence and(Guard further) {
		return further.isAlways() ? this : new Presence(this.guard.and(further), this.loaders);
	}

	/** For a definition that is reached in two ways. */
	Presence or(Presence other) {
		Set<String> all = new HashSet<>(this.loaders);
		all.addAll(other.loaders);
		return new Presence(this.guard.implies(other.guard) ? other.guard : this.guard, all);
	}

}
