package dev.beanwright.wiring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

import dev.beanwright.toolsupport.Encodings;
import dev.beanwright.wiring.text.BeanDiagram;
import dev.beanwright.wiring.text.SnapshotText;

/**
 * Keeps the application's own wiring in files under version control, so that a change to
 * it shows in review. Run a test with {@code -Dwiring.update=true} to write the files.
 */
public final class WiringSnapshot {

	static final String UPDATE_FLAG = "wiring.update";

	private static final String HOW_TO_UPDATE = "run this test with -D" + UPDATE_FLAG + "=true";

	private WiringSnapshot() {
	}

	/**
	 * Asserts that a file holds the text snapshot of this wiring.
	 * @throws AssertionError with the beans and lines that differ
	 */
	public static void assertMatches(Wiring wiring, Path file) {
		String actual = SnapshotText.of(wiring.report().reviewed());
		List<String> kept = readOrUpdate(file, actual);
		String header = kept.isEmpty() ? "" : kept.get(0);
		if (!header.equals(SnapshotText.HEADER)) {
			throw new AssertionError(
					"%s does not start with '%s', the format that this version reads. To replace it, %s."
						.formatted(file, SnapshotText.HEADER, HOW_TO_UPDATE));
		}
		String difference = SnapshotText.difference(kept, lines(actual));
		if (!difference.isEmpty()) {
			throw new AssertionError("The wiring differs from %s (- kept, + now):\n\n%s\nIf that is intended, %s."
				.formatted(file, difference, HOW_TO_UPDATE));
		}
	}

	/**
	 * Asserts that a Markdown file holds the Mermaid diagram of this wiring.
	 * @throws AssertionError if it is out of date
	 */
	public static void assertDiagramMatches(Wiring wiring, Path file) {
		String actual = BeanDiagram.of(wiring.report().reviewed());
		if (!readOrUpdate(file, actual).equals(lines(actual))) {
			throw new AssertionError(
					"The diagram in " + file + " is out of date. To redraw it, " + HOW_TO_UPDATE + ".");
		}
	}

	private static List<String> readOrUpdate(Path file, String actual) {
		try {
			if (Boolean.getBoolean(UPDATE_FLAG)) {
				Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
				Files.writeString(file, actual);
			}
			return lines(decode(Files.readAllBytes(file)));
		}
		catch (NoSuchFileException ex) {
			throw new AssertionError(file + " does not exist. To write it, " + HOW_TO_UPDATE + ".", ex);
		}
		catch (CharacterCodingException ex) {
			throw new AssertionError(file + " is not UTF-8. Save it as that, or " + HOW_TO_UPDATE + ".", ex);
		}
		catch (IOException ex) {
			throw new UncheckedIOException("Cannot use " + file, ex);
		}
	}

	// Editors and Git may add a byte-order mark, change line ends or leave blanks.
	private static String decode(byte[] bytes) throws CharacterCodingException {
		return Encodings.unicodeForm(bytes)
			.newDecoder()
			.decode(ByteBuffer.wrap(bytes))
			.toString()
			.replace("\uFEFF", "");
	}

	private static List<String> lines(String text) {
		return text.lines().map(String::stripTrailing).filter((line) -> !line.isEmpty()).toList();
	}

}
