package dev.beanwright.infra.error;

/**
 * A value breaks a rule that Bean Validation cannot check.
 */
public class InvalidValueException extends RuntimeException {

	public InvalidValueException(String message) {
		super(message);
	}

}
