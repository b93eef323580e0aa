package dev.beanwright.wiring.boot;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/**
 * Holds back what is printed to standard output, so that an answer stands alone however
 * the application has set up its logging.
 */
public final class HeldOutput implements AutoCloseable {

	private final PrintStream real = System.out;

	private final ByteArrayOutputStream held = new ByteArrayOutputStream();

	public HeldOutput() {
		System.setOut(new PrintStream(this.held, true, Charset.defaultCharset()));
	}

	PrintStream real() {
		return this.real;
	}

	void showOnStandardError() {
		System.err.writeBytes(this.held.toByteArray());
		System.err.flush();
	}

	@Override
	public void close() {
		System.setOut(this.real);
	}

}
