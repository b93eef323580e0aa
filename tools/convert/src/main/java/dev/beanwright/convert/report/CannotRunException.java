package dev.beanwright.convert.report;

/**
 * A command could not do its job. The message is for the user, and names the cause.
 */
public final class CannotRunException extends RuntimeException {

	public CannotRunException(String message) {
		super(message);
	}

	public CannotRunException(String message, Throwable cause) {
		super(message, cause);
	}

}
