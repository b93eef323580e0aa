package dev.beanwright.wiring;

import java.util.Locale;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * Where a definition comes from.
 *
 * @param kind the mechanism
 * @param source a class, {@code Class#method}, {@code file:line}, or the registering
 * class
 */
public record Origin(Kind kind, String source) {

	/**
	 * The mechanisms that make definitions.
	 */
	public enum Kind {

		/** Found by a component scan. */
		SCAN,

		/** A {@code @Bean} method. */
		BEAN_METHOD,

		/** An element of an XML file. */
		XML,

		/** A class that is imported, selected, nested or auto-configured. */
		IMPORT,

		/** Registered by code. */
		REGISTERED;

		@Override
		@JsonValue
		public String toString() {
			return name().toLowerCase(Locale.ROOT).replace('_', '-');
		}

	}

}
