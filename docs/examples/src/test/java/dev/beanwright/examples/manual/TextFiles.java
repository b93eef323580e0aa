package dev.beanwright.examples.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.springframework.util.Assert;

/**
 * Finds and reads the repository's text files.
 */
final class TextFiles {

	private TextFiles() {
	}

	/**
	 * Lists the files with the given ending, leaving out build output.
	 */
	static List<Path> under(Path folder, String ending) {
		if (folder.endsWith("target") || !Files.isDirectory(folder)) {
			return List.of();
		}
		try (Stream<Path> children = Files.list(folder)) {
			return children.sorted()
				.flatMap((child) -> Files.isDirectory(child) ? under(child, ending).stream() : Stream.of(child))
				.filter((file) -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
				.toList();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/**
	 * Reads a file without its byte-order mark, and with every line ending as a line
	 * feed.
	 */
	static String read(Path file) {
		try {
			String text = Files.readString(file);
			// UTF-16 without a mark decodes, but with a NUL beside each letter.
			Assert.state(text.indexOf(0) < 0, () -> file + " is not UTF-8 text");
			return text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
		}
		catch (CharacterCodingException ex) {
			throw new IllegalStateException(file + " is not UTF-8 text", ex);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
