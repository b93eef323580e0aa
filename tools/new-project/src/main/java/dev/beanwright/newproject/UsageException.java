package dev.beanwright.newproject;

/**
 * The command line asks for something that cannot be made.
 */
final class UsageException extends RuntimeException {

	UsageException(String message) {
		super(message);
	}

}
