package dev.beanwright.conventions.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns files into text with {@code \n} line ends, however an editor saved them.
 */
public final class SourceText {

	/** The size of the largest file that is read, in bytes. */
	public static final int MAX_SIZE = 2 * 1024 * 1024;

	/** How deep brackets or XML elements may nest. */
	public static final int MAX_DEPTH = 200;

	private static final Charset WESTERN = Charset.forName("windows-1252");

	private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");

	private SourceText() {
	}

	public static String read(Path file) throws UnreadableException {
		return read(file, WESTERN);
	}

	/** Reads a file, taking it to be in the legacy encoding if it is not Unicode. */
	public static String read(Path file, Charset legacy) throws UnreadableException {
		byte[] bytes = head(file, MAX_SIZE + 1);
		if (bytes.length > MAX_SIZE) {
			throw new UnreadableException("larger than the limit of " + MAX_SIZE / 1024 / 1024 + " MB");
		}
		return decode(bytes, legacy);
	}

	/** Reads a file that only lends background to a check, so that it may be missing. */
	public static String readOrEmpty(Path file) {
		try {
			return read(file);
		}
		catch (UnreadableException ex) {
			return "";
		}
	}

	/** Reads a file that the check cannot go on without. */
	public static String require(Path file, String role) {
		try {
			return decode(head(file, Integer.MAX_VALUE), WESTERN);
		}
		catch (UnreadableException ex) {
			throw new CannotCheckException("The " + role + " " + file + " is " + ex.getMessage());
		}
	}

	/** Enough of the start of a file to tell what kind it is. */
	public static String peek(Path file) throws UnreadableException {
		return decode(head(file, 16 * 1024), WESTERN);
	}

	private static byte[] head(Path file, int limit) throws UnreadableException {
		try (InputStream in = Files.newInputStream(file)) {
			return in.readNBytes(limit);
		}
		catch (NoSuchFileException ex) {
			throw new UnreadableException("missing", ex);
		}
		catch (IOException ex) {
			throw new UnreadableException("not readable: " + ex, ex);
		}
	}

	private static String decode(byte[] bytes, Charset legacy) {
		Charset charset = unicodeForm(bytes);
		String text = new String(bytes, charset);
		if (charset.equals(StandardCharsets.UTF_8) && text.indexOf('\uFFFD') >= 0 && text.charAt(0) != '\uFEFF') {
			Matcher declared = XML_ENCODING.matcher(text);
			boolean usable = declared.lookingAt() && Charset.isSupported(declared.group(1));
			text = new String(bytes, usable ? Charset.forName(declared.group(1)) : legacy);
		}
		text = text.startsWith("\uFEFF") ? text.substring(1) : text;
		return (text.indexOf('\r') < 0) ? text : text.replace("\r\n", "\n").replace('\r', '\n');
	}

	// Without a byte-order mark, the zero bytes of the first character give the form
	// away.
	static Charset unicodeForm(byte[] bytes) {
		if (bytes.length < 4) {
			return StandardCharsets.UTF_8;
		}
		if (bytes[0] == 0 && bytes[1] == 0) {
			return Charset.forName("UTF-32BE");
		}
		if (bytes[2] == 0 && bytes[3] == 0) {
			return Charset.forName("UTF-32LE");
		}
		if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
			return StandardCharsets.UTF_16BE;
		}
		return (bytes[1] == 0 || bytes[0] == (byte) 0xFF) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
	}

}
