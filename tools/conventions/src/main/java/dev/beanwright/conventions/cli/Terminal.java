package dev.beanwright.conventions.cli;

import java.io.Console;

/**
 * Tells whether a person is reading the output.
 */
final class Terminal {

	private Terminal() {
	}

	@SuppressWarnings("SystemConsoleNull") // The null test is right where the method is
											// missing.
	static boolean showsColour() {
		Console console = System.console();
		if (console == null || System.getenv("NO_COLOR") != null || "dumb".equals(System.getenv("TERM"))) {
			return false;
		}
		try {
			// Java 22 to 24 have a console even when the output is redirected.
			return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
		}
		catch (ReflectiveOperationException ex) {
			return true;
		}
	}

}
