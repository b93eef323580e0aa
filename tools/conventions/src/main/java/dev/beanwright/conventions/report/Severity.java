package dev.beanwright.conventions.report;

import java.util.Locale;

/**
 * How much a finding matters, least first.
 */
public enum Severity {

	ADVICE, WARNING, ERROR;

	/** What is not certain to do harm is no error. */
	public static Severity of(boolean certain) {
		return certain ? ERROR : WARNING;
	}

	@Override
	public String toString() {
		return name().toLowerCase(Locale.ROOT);
	}

}
