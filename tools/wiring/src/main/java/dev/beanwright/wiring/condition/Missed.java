package dev.beanwright.wiring.condition;

import java.util.Comparator;
import java.util.Set;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.recording.Names;

/**
 * An absence, with what it takes to find and rank it.
 *
 * @param absence the entry for the report
 * @param types the types as which the bean could have been asked for
 */
record Missed(Absence absence, Set<String> types) {

	/** The application's own first, and last those for which a library is missing. */
	static final Comparator<Missed> BY_INTEREST = Comparator.comparing((Missed each) -> !each.absence().own())
		.thenComparing(Missed::isRemote);

	boolean answers(String query) {
		return this.absence.name().equals(query) || this.types.stream().anyMatch((type) -> Names.denotes(query, type));
	}

	/** Tells whether it is a framework's support for a library that is not there. */
	boolean isRemote() {
		return !this.absence.own() && this.absence.keptOutBy()
			.stream()
			.anyMatch((verdict) -> verdict.outcome().startsWith("@ConditionalOnClass"));
	}

}
