package dev.beanwright.conventions.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

import dev.beanwright.toolsupport.Encodings;
import dev.beanwright.toolsupport.XmlElement;
import dev.beanwright.toolsupport.XmlException;
import dev.beanwright.toolsupport.XmlReader;

/**
 * Turns files into text with {@code \n} line ends, however an editor saved them.
 */
public final class SourceText {

	/** The size of the largest file that is read, in bytes. */
	public static final int MAX_SIZE = 2 * 1024 * 1024;

	/** How deep brackets or YAML keys may nest. */
	public static final int MAX_DEPTH = 200;

	private SourceText() {
	}

	public static String read(Path file) throws UnreadableException {
		return read(file, Encodings.WESTERN);
	}

	/** Reads a file, taking it to be in the legacy encoding if it is not Unicode. */
	public static String read(Path file, Charset legacy) throws UnreadableException {
		byte[] bytes = head(file, MAX_SIZE + 1);
		if (bytes.length > MAX_SIZE) {
			throw new UnreadableException("larger than the limit of " + MAX_SIZE / 1024 / 1024 + " MB");
		}
		return Encodings.decode(bytes, legacy);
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

	/** Reads XML that only lends background to a check, so that it may be broken. */
	public static Optional<XmlElement> readXml(Path file) {
		try {
			return Optional.of(XmlReader.read(readOrEmpty(file)));
		}
		catch (XmlException ex) {
			return Optional.empty();
		}
	}

	/** Reads a file that the check cannot go on without. */
	public static String require(Path file, String role) {
		try {
			return Encodings.decode(head(file, Integer.MAX_VALUE), Encodings.WESTERN);
		}
		catch (UnreadableException ex) {
			throw new CannotCheckException("The " + role + " " + file + " is " + ex.getMessage());
		}
	}

	/** Reads one of the checker's own files, below {@code /conventions}. */
	public static String resource(String name) {
		try (InputStream in = SourceText.class.getResourceAsStream("/conventions/" + name)) {
			return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** Enough of the start of a file to tell what kind it is. */
	public static String peek(Path file) throws UnreadableException {
		return Encodings.decode(head(file, 16 * 1024), Encodings.WESTERN);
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

}
