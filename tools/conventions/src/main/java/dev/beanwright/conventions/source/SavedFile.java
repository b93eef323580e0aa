package dev.beanwright.conventions.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;

import dev.beanwright.toolsupport.Encodings;

/**
 * A text file, with all that it takes to save it again in the same way.
 */
public final class SavedFile {

	private static final String BYTE_ORDER_MARK = "\uFEFF";

	private static final Pattern LINE = Pattern.compile("[^\r\n]*+(\r\n|\r|\n)|[^\r\n]++");

	private final Charset charset;

	private final String content;

	private SavedFile(Charset charset, String content) {
		this.charset = charset;
		this.content = content;
	}

	public static SavedFile read(Path file) throws IOException {
		byte[] bytes = Files.readAllBytes(file);
		Charset unicode = Encodings.unicodeForm(bytes);
		// Latin-1 gives back every byte, whichever legacy encoding they are in.
		Charset charset = Arrays.equals(new String(bytes, unicode).getBytes(unicode), bytes) ? unicode
				: StandardCharsets.ISO_8859_1;
		return new SavedFile(charset, new String(bytes, charset));
	}

	/** Its text, with {@code \n} line ends and no byte-order mark. */
	public String text() {
		return this.content.substring(mark().length()).replace("\r\n", "\n").replace('\r', '\n');
	}

	/** Its characters as they are saved. */
	public String content() {
		return this.content;
	}

	public byte[] bytes() {
		return this.content.getBytes(this.charset);
	}

	/** The file with another text. A line that is still there keeps its line end. */
	public SavedFile with(String text) {
		List<String> saved = lines(this.content.substring(mark().length()));
		String lineEnd = Stream.of("\n", "\r\n", "\r")
			.max(Comparator.comparingLong(
					(end) -> saved.stream().filter((line) -> line.replaceFirst("^[^\r\n]*", "").equals(end)).count()))
			.orElseThrow();
		StringBuilder result = new StringBuilder(mark());
		int next = 0;
		for (AbstractDelta<String> delta : DiffUtils.diff(lines(text()), lines(text)).getDeltas()) {
			saved.subList(next, delta.getSource().getPosition()).forEach(result::append);
			delta.getTarget().getLines().forEach((line) -> result.append(line.replace("\n", lineEnd)));
			next = delta.getSource().getPosition() + delta.getSource().size();
		}
		saved.subList(next, saved.size()).forEach(result::append);
		return new SavedFile(this.charset, result.toString());
	}

	private String mark() {
		return this.content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	}

	private static List<String> lines(String text) {
		return LINE.matcher(text).results().map(MatchResult::group).toList();
	}

}
