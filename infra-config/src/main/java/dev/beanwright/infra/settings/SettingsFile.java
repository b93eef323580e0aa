package dev.beanwright.infra.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.io.AbstractResource;
import org.springframework.core.io.Resource;

/**
 * A settings file in UTF-8, whatever it was saved in.
 */
final class SettingsFile extends AbstractResource {

	private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

	// A line, or a comment at the end of one.
	private static final Pattern PIECES = Pattern.compile("(?<=[\\r\\n])|(?=[ \\t]#)");

	private final Resource file;

	private final byte[] utf8;

	private SettingsFile(Resource file, byte[] utf8) {
		this.file = file;
		this.utf8 = utf8;
	}

	/**
	 * Returns the file itself if it is plain UTF-8, and otherwise a converted view of it.
	 */
	static Resource inUtf8(Resource file, @Nullable Charset declared) {
		byte[] bytes = read(file);
		String text = decode(file, bytes, declared).replaceFirst("^\uFEFF", "");
		if (text.indexOf('\0') >= 0) {
			throw wrong(file, lineAt(text, text.indexOf('\0')), "this is not text in a known encoding",
					"Save the file as UTF-8.");
		}
		byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
		return Arrays.equals(bytes, utf8) ? file : new SettingsFile(file, utf8);
	}

	/**
	 * Reports a line without quoting it, as it may hold a secret.
	 */
	static FailureAnalyzedException wrong(Resource file, int line, String problem, String action) {
		return new FailureAnalyzedException(
				"The settings in %s cannot be read. In line %d, %s.".formatted(file.getDescription(), line, problem),
				action);
	}

	static int lineAt(String text, int index) {
		return (int) text.substring(0, index + 1).lines().count();
	}

	private static byte[] read(Resource file) {
		try {
			return file.getContentAsByteArray();
		}
		catch (IOException ex) {
			throw new FailureAnalyzedException("The settings in " + file.getDescription() + " cannot be read: " + ex,
					"Make it a file that this user may read.", ex);
		}
	}

	private static String decode(Resource file, byte[] bytes, @Nullable Charset declared) {
		String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
		// UTF-16 starts with a byte-order mark, or with an ASCII character and its zero.
		if (start.matches("feff|00..")) {
			return new String(bytes, StandardCharsets.UTF_16BE);
		}
		if (start.matches("fffe|..00")) {
			return new String(bytes, StandardCharsets.UTF_16LE);
		}
		if (declared != null && !start.equals("efbb")) {
			return new String(bytes, declared);
		}
		String raw = new String(bytes, StandardCharsets.ISO_8859_1);
		warnOfGuess(file, raw.lines().toList());
		// Piece by piece, since a file that two editors have saved may hold both.
		// Windows-1252 has all the printable characters of ISO 8859-1, at the same
		// places.
		return PIECES.splitAsStream(raw)
			.map((piece) -> new String(piece.getBytes(StandardCharsets.ISO_8859_1),
					isUtf8(piece) ? StandardCharsets.UTF_8 : WINDOWS_1252))
			.collect(Collectors.joining());
	}

	// Nothing tells one code page from another. The log is not set up yet.
	private static void warnOfGuess(Resource file, List<String> rawLines) {
		IntStream.range(0, rawLines.size())
			.filter((index) -> !isUtf8(rawLines.get(index)) && !rawLines.get(index).strip().startsWith("#"))
			.findFirst()
			.ifPresent((index) -> System.err.println("Warning: Line " + (index + 1) + " of " + file.getDescription()
					+ " is not UTF-8. Such lines are read as Windows-1252. Save the file as UTF-8."));
	}

	private static boolean isUtf8(String raw) {
		try {
			StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw.getBytes(StandardCharsets.ISO_8859_1)));
			return true;
		}
		catch (CharacterCodingException ex) {
			return false;
		}
	}

	@Override
	public InputStream getInputStream() {
		return new ByteArrayInputStream(this.utf8);
	}

	@Override
	public String getDescription() {
		return this.file.getDescription();
	}

}
