package dev.beanwright.conventions.report;

import java.util.Locale;

/**
 * How much a finding matters, least first.
 */
public enum Severity {

	ADVICE, WARNING, ERROR;

	@Override
	public String toString() {
		return name().toLowerCase(Locale.ROOT);
	}

}
