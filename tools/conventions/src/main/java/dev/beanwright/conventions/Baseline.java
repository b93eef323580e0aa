package dev.beanwright.conventions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Findings.Entry;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * Findings that are accepted for now. They are known by rule, file and subject, never by
 * line.
 */
final class Baseline {

	private static final String HEADER = "conventions-baseline";

	private static final String VERSION = "1";

	private final List<String> keys;

	private Baseline(List<String> keys) {
		this.keys = keys;
	}

	static Baseline of(List<Entry> entries) {
		return new Baseline(entries.stream().map(Baseline::key).sorted().toList());
	}

	static Baseline read(Path file) {
		List<String> lines = SourceText.require(file, "baseline").lines().map(String::strip).toList();
		String header = lines.isEmpty() ? "" : lines.get(0);
		if (!header.equals(HEADER + " " + VERSION)) {
			throw new CannotCheckException(header.startsWith(HEADER)
					? "The baseline " + file + " has version" + header.substring(HEADER.length())
							+ ", but this checker reads " + VERSION
					: file + " is not a baseline: its first line must be '" + HEADER + " " + VERSION + "'");
		}
		List<String> keys = new ArrayList<>();
		for (int i = 1; i < lines.size(); i++) {
			String line = lines.get(i);
			if (line.matches("[a-z-]+ \\| .+ \\|.*")) {
				keys.add(line);
			}
			else if (!line.isEmpty() && !line.startsWith("#")) {
				throw new CannotCheckException(
						"Line " + (i + 1) + " of the baseline " + file + " is not 'rule | path | subject'");
			}
		}
		return new Baseline(keys);
	}

	void write(Path file) {
		try {
			// A slip of the hand must not cost someone a source file.
			if (Files.isRegularFile(file) && Files.size(file) > 0 && !SourceText.peek(file).startsWith(HEADER)) {
				throw new CannotCheckException(file + " exists and is not a baseline, so it was left alone");
			}
			Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
			Files.writeString(file, Stream.concat(Stream.of(HEADER + " " + VERSION), this.keys.stream())
				.collect(Collectors.joining("\n", "", "\n")));
		}
		catch (IOException | UnreadableException ex) {
			throw new CannotCheckException("Cannot write the baseline " + file, ex);
		}
	}

	/** Each line accounts for one finding, so a second one of the same kind is new. */
	List<Entry> newAmong(List<Entry> entries) {
		Map<String, Integer> allowance = new HashMap<>();
		this.keys.forEach((key) -> allowance.merge(key, 1, Integer::sum));
		return entries.stream().filter((entry) -> allowance.merge(key(entry), -1, Integer::sum) < 0).toList();
	}

	private static String key(Entry entry) {
		Finding finding = entry.finding();
		return TextFormat.plain(finding.rule() + " | " + finding.path() + " | " + finding.subject()).strip();
	}

}
