package dev.beanwright.infra.error;

/**
 * The present state of something does not allow a change.
 */
public class ConflictException extends RuntimeException {

	public ConflictException(String message) {
		super(message);
	}

}
