package dev.beanwright.newproject;

/**
 * The repository lacks something that the generator counts on.
 */
final class SourceException extends RuntimeException {

	SourceException(String message) {
		super(message);
	}

}
