package dev.beanwright.convert.compare;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that two observations disagree on.
 *
 * @param bean the bean that it belongs to
 * @param subject what it is, for the user
 * @param place what it is in the first observation, whichever path led there
 * @param arrays the places of the arrays that its path leads through
 * @param before the first value
 * @param after the second value
 * @param kind whether noise can explain it
 */
record Change(String bean, String subject, String place, List<String> arrays, String before, String after, Kind kind) {

	static Change ofDefinition(String bean, String subject, Object before, Object after) {
		return new Change(bean, subject, subject, List.of(), before.toString(), after.toString(), Kind.DEFINITION);
	}

	boolean isNoise(Set<String> noisyPlaces) {
		return this.kind != Kind.LOST
				&& (noisyPlaces.contains(this.place) || this.arrays.stream().anyMatch(noisyPlaces::contains));
	}

	/** Whether the subject is this path, or a field, element or flag of what it names. */
	boolean isUnder(String path) {
		return this.subject.equals(path)
				|| Stream.of(".", "[", ":", " ").anyMatch((step) -> this.subject.startsWith(path + step));
	}

	enum Kind {

		DEFINITION, STATE, STATE_AFTER_CLOSE,

		/** A value that became null, which no clock or random number does. */
		LOST

	}

}
