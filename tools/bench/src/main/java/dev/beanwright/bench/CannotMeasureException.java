package dev.beanwright.bench;

/**
 * Something is missing or went wrong, so any figure would mislead.
 */
final class CannotMeasureException extends RuntimeException {

	CannotMeasureException(String message) {
		super(message);
	}

}
