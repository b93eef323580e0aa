package dev.beanwright.wiring;

import java.util.Locale;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * The rule that decided an injection.
 */
public enum Reason {

	/** No other bean was eligible. */
	ONLY_CANDIDATE,

	/** The point's qualifier picked it. */
	QUALIFIER,

	/** It is the primary bean. */
	PRIMARY,

	/** Every other candidate is a fallback. */
	NON_FALLBACK,

	/** It is named like the field, parameter or property. */
	NAME,

	/** It has the lowest {@code @Priority} number. */
	PRIORITY,

	/** It is the only default candidate, or the container's own object. */
	DEFAULT_CANDIDATE,

	/** The point takes every eligible bean. */
	COLLECTION,

	/** The definition or a {@code @Resource} names it. */
	EXPLICIT_REF,

	/** The choice is made on use, or when the bean is first created. */
	DEFERRED,

	/** Nothing was injected. */
	ABSENT,

	/** The rules do not account for what the container did. */
	UNKNOWN;

	@Override
	@JsonValue
	public String toString() {
		return name().toLowerCase(Locale.ROOT).replace('_', '-');
	}

}
