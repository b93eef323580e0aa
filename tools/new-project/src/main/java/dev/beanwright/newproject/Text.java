package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Brings text, however an editor or Git has saved it, to what {@code .editorconfig} asks
 * for: UTF-8, LF line ends and no blanks before them.
 */
final class Text {

	private Text() {
	}

	static byte[] read(Path file) throws IOException {
		byte[] bytes = Files.readAllBytes(file);
		boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
		if (!utf16 && isBinary(bytes) && !file.toString().matches(".*\\.(java|xml|properties|md|yml|sql)")) {
			return bytes;
		}
		Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
		return decode(bytes, charset).filter((text) -> text.indexOf(0) < 0)
			.orElseThrow(() -> new SourceException(file + " is not UTF-8 text. Save it as UTF-8."))
			.replaceFirst("^\uFEFF", "")
			.replaceAll("\r\n?", "\n")
			.replaceAll("[ \t]+\n", "\n")
			.getBytes(StandardCharsets.UTF_8);
	}

	private static Optional<String> decode(byte[] bytes, Charset charset) {
		try {
			return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
		}
		catch (CharacterCodingException ex) {
			return Optional.empty();
		}
	}

	static boolean isBinary(byte[] bytes) {
		return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(0) >= 0;
	}

}
