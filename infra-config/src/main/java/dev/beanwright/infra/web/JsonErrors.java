package dev.beanwright.infra.web;

import java.util.Arrays;
import java.util.stream.Collectors;

import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/**
 * Says what is wrong with a JSON body. Jackson's own messages are not used, since they
 * name classes and quote values, which may be passwords.
 */
final class JsonErrors {

	private JsonErrors() {
	}

	static String describe(JacksonException failure) {
		if (failure instanceof UnrecognizedPropertyException unknown) {
			return "The field '" + unknown.getPropertyName() + "' is unknown.";
		}
		if (failure instanceof MismatchedInputException mismatch) {
			return describeMismatch(mismatch);
		}
		TokenStreamLocation at = failure.getLocation();
		String where = (at != null) ? " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")" : "";
		return "The body is not well-formed JSON in UTF-8, or repeats a field" + where + ".";
	}

	private static String describeMismatch(MismatchedInputException failure) {
		if (failure.getPath().isEmpty()) {
			return "The body must be one JSON object.";
		}
		String field = failure.getPath()
			.stream()
			.map((step) -> (step.getPropertyName() != null) ? "." + step.getPropertyName()
					: "[" + step.getIndex() + "]")
			.collect(Collectors.joining())
			.replaceFirst("^\\.", "");
		Class<?> type = failure.getTargetType();
		if (type != null && type.isEnum()) {
			return "'" + field + "' must be one of " + Arrays.toString(type.getEnumConstants()) + ".";
		}
		return "'" + field + ((type == String.class) ? "' must be a string." : "' has the wrong type.");
	}

}
