package dev.beanwright.conventions.xml;

import org.xml.sax.SAXParseException;

/**
 * The text is not well-formed XML.
 */
public final class MalformedXmlException extends Exception {

	private final int line;

	MalformedXmlException(SAXParseException cause) {
		super(cause.getMessage(), cause);
		this.line = Math.max(1, cause.getLineNumber());
	}

	public int line() {
		return this.line;
	}

}
