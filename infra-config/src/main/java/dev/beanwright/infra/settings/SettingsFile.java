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
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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
		String text = decode(bytes, declared).replaceFirst("^\uFEFF", "");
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

	private static String decode(byte[] bytes, @Nullable Charset declared) {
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
		// Piece by piece, since a file that two editors have saved may hold both.
		return PIECES.splitAsStream(new String(bytes, StandardCharsets.ISO_8859_1))
			.map((piece) -> utf8OrWindows1252(piece.getBytes(StandardCharsets.ISO_8859_1)))
			.collect(Collectors.joining());
	}

	private static String utf8OrWindows1252(byte[] bytes) {
		try {
			return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
		}
		catch (CharacterCodingException ex) {
			// It has all the printable characters of ISO 8859-1, at the same places.
			return new String(bytes, WINDOWS_1252);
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
