package dev.beanwright.conventions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.source.SavedFile;

/**
 * What the fixes do to a checkout. Nothing is saved until {@link #write} is called.
 */
public final class Changes {

	private static final int CONTEXT_LINES = 3;

	private final List<Change> changes;

	private final List<Finding> found;

	private final List<Finding> left;

	private final SortedMap<String, String> skipped;

	private final Saver saver;

	private final Optional<String> note;

	Changes(Saver saver, List<Change> changes, List<Finding> found, List<Finding> left,
			SortedMap<String, String> skipped) {
		this.saver = saver;
		this.note = saver.noteOnEarlierRun();
		this.changes = changes;
		this.found = found;
		this.left = left;
		this.skipped = skipped;
	}

	/** A unified diff, with paths from the checked folder. */
	public String diff() {
		StringBuilder diff = new StringBuilder();
		for (Change change : this.changes) {
			SavedFile saved = change.before();
			List<String> before = (saved != null) ? lines(saved) : List.of();
			UnifiedDiffUtils
				.generateUnifiedDiff((saved != null) ? "a/" + change.path() : "/dev/null", "b/" + change.path(), before,
						DiffUtils.diff(before, lines(change.after())), CONTEXT_LINES)
				.forEach((line) -> diff.append((saved != null) ? line : line.replaceFirst("^@@ -1,0 ", "@@ -0,0 "))
					.append('\n'));
		}
		return diff.toString();
	}

	private static List<String> lines(SavedFile file) {
		List<String> lines = new ArrayList<>(List.of(file.content().split("\n", -1)));
		String last = lines.remove(lines.size() - 1);
		if (!last.isEmpty()) {
			lines.add(last + "\n\\ No newline at end of file");
		}
		return lines;
	}

	/** Each finding that is left with its reason, then the counts by rule. */
	public String text() {
		StringBuilder out = new StringBuilder();
		this.note.ifPresent((text) -> out.append("Note: ").append(text).append("\n\n"));
		this.skipped.forEach((path, reason) -> out.append(TextFormat.skipped(path, reason)).append("\n\n"));
		TextFormat.gravestLast(this.left).forEach((finding) -> out.append(TextFormat.text(finding)).append("\n\n"));
		Stream.concat(this.found.stream(), this.left.stream())
			.map(Finding::rule)
			.distinct()
			.sorted()
			.forEach((rule) -> {
				long remaining = count(this.left, rule);
				out.append(String.format(Locale.ROOT, "%5d fixed, %d left [%s]\n",
						Math.max(count(this.found, rule) - remaining, 0), remaining, rule));
			});
		return out.toString();
	}

	private static long count(List<Finding> findings, String rule) {
		return findings.stream().filter((finding) -> finding.rule().equals(rule)).count();
	}

	/** The files that change or are new, from the checked folder. */
	public List<String> paths() {
		return this.changes.stream().map(Change::path).toList();
	}

	/** Saves all files or none. */
	public void write() {
		this.saver.save(this.changes);
	}

	/**
	 * One file.
	 *
	 * @param path its path from the checked folder
	 * @param location where it is
	 * @param before what it was, or null if it is new
	 * @param after what it becomes
	 */
	record Change(String path, Path location, @Nullable SavedFile before, SavedFile after) {

	}

}
