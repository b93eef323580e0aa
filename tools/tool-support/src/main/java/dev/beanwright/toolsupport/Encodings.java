package dev.beanwright.toolsupport;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a file's bytes into text, however an editor saved them.
 */
public final class Encodings {

	/** The usual encoding of a file that is not Unicode. */
	public static final Charset WESTERN = Charset.forName("windows-1252");

	private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.-]*)");

	private Encodings() {
	}

	/**
	 * Returns text with {@code \n} line ends and no byte-order mark.
	 * @param legacy the encoding of bytes that are not Unicode and declare no other
	 */
	public static String decode(byte[] bytes, Charset legacy) {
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

	/** Without a byte-order mark, the first character's zero bytes give the form away. */
	public static Charset unicodeForm(byte[] bytes) {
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
