package dev.beanwright.app.command;

import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Keeps text whole where the locale would not. Services and containers often run under
 * the locale C, in which Java reads and prints nothing but ASCII.
 */
public final class Utf8Console {

	private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

	private Utf8Console() {
	}

	/**
	 * Makes standard output and error UTF-8, unless a terminal wants another encoding.
	 */
	@SuppressWarnings("SystemConsoleNull")
	public static void install() {
		Console terminal = System.console();
		if (terminal == null || terminal.charset().equals(StandardCharsets.US_ASCII)) {
			System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8));
			System.setErr(new PrintStream(System.err, true, StandardCharsets.UTF_8));
		}
	}

	/**
	 * Returns the arguments as they were typed. If Java could not decode them, they are
	 * read again as UTF-8, where the system still has their bytes.
	 */
	public static String[] arguments(String... decoded) {
		if (Stream.of(decoded).noneMatch((argument) -> argument.contains("\uFFFD"))) {
			return decoded;
		}
		try {
			byte[] line = Files.readAllBytes(COMMAND_LINE);
			// They differ if the arguments came from a file.
			boolean same = Arrays.equals(last(decoded.length, line, StandardCharsets.US_ASCII), decoded);
			return same ? last(decoded.length, line, StandardCharsets.UTF_8) : decoded;
		}
		catch (IOException ex) {
			return decoded;
		}
	}

	private static String[] last(int count, byte[] line, Charset charset) {
		// Each word ends with a zero, so nothing follows the last one.
		String[] words = new String(line, charset).split("\0", -1);
		return Arrays.copyOfRange(words, Math.max(0, words.length - 1 - count), words.length - 1);
	}

}
