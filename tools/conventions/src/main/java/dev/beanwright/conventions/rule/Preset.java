package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.report.Severity;

/**
 * Which rules run, and how strictly.
 */
public enum Preset {

	/** The wiring bugs only. */
	BUGS,

	/** The bugs, and the mandatory house rules as warnings, once for each class. */
	RECOMMENDED,

	/** Every rule as written. */
	STRICT;

	/** The least severity that fails a check, unless the user names another. */
	public Severity failsOn() {
		return (this != STRICT) ? Severity.ERROR : Severity.ADVICE;
	}

}
