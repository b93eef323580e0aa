package dev.beanwright.conventions.source;

/**
 * One file cannot be checked. The message is the reason that the report gives.
 */
public final class UnreadableException extends Exception {

	public UnreadableException(String reason) {
		super(reason);
	}

	public UnreadableException(String reason, Throwable cause) {
		super(reason, cause);
	}

}
