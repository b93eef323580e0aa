package dev.beanwright.conventions.source;

/**
 * The checker could not do its job. The message names the cause in a user's terms.
 */
public final class CannotCheckException extends RuntimeException {

	public CannotCheckException(String message) {
		super(message);
	}

	public CannotCheckException(String message, Throwable cause) {
		super(message + " (" + cause + ")", cause);
	}

}
