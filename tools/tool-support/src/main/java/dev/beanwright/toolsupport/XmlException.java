package dev.beanwright.toolsupport;

/**
 * XML text could not be read. The message says why.
 */
public final class XmlException extends Exception {

	private final int line;

	XmlException(String message, int line, Exception cause) {
		super(message, cause);
		this.line = line;
	}

	/** Whether the text itself is at fault, and did not merely pass a limit. */
	public boolean isMalformed() {
		return this.line > 0;
	}

	/** Where malformed text goes wrong. */
	public int line() {
		return this.line;
	}

}
