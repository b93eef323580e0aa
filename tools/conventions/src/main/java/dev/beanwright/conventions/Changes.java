package dev.beanwright.conventions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;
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

	Changes(List<Change> changes, List<Finding> found, List<Finding> left, SortedMap<String, String> skipped) {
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

	/**
	 * Saves all files or none. Each is written beside its place first, so that a full
	 * disk cannot leave half of one.
	 */
	public void write() {
		List<Change> saved = new ArrayList<>();
		try {
			for (Change change : this.changes) {
				change.stage();
			}
			for (Change change : this.changes) {
				Files.move(change.staged(), change.location(), StandardCopyOption.ATOMIC_MOVE);
				saved.add(change);
			}
		}
		catch (IOException ex) {
			List<String> stuck = this.changes.stream()
				.filter((change) -> !change.undo(saved.contains(change)))
				.map(Change::path)
				.toList();
			throw new CannotCheckException(stuck.isEmpty() ? "Cannot save the fixes, so nothing was changed"
					: "Cannot save the fixes, nor put back " + String.join(", ", stuck), ex);
		}
	}

	/**
	 * One file.
	 *
	 * @param path its path from the checked folder
	 * @param location where it is on disk
	 * @param before how it was, or null if it is new
	 * @param after how it will be
	 */
	record Change(String path, Path location, @Nullable SavedFile before, SavedFile after) {

		private Path staged() {
			return FileNames.resolve(Objects.requireNonNull(this.location.getParent()),
					"." + FileNames.nameOf(this.location) + ".fix");
		}

		private void stage() throws IOException {
			if ((this.before != null) ? !Arrays.equals(Files.readAllBytes(this.location), this.before.bytes())
					: Files.exists(this.location, LinkOption.NOFOLLOW_LINKS)) {
				throw new IOException(this.path + " has changed in the meantime");
			}
			if (this.before != null) {
				if (!Files.isWritable(this.location)) {
					throw new IOException(this.path + " is read-only");
				}
				Files.copy(this.location, staged(), StandardCopyOption.COPY_ATTRIBUTES,
						StandardCopyOption.REPLACE_EXISTING);
			}
			Files.write(staged(), this.after.bytes());
		}

		private boolean undo(boolean saved) {
			try {
				if (saved && this.before != null) {
					Files.write(this.location, this.before.bytes());
				}
				else if (saved || Files.isRegularFile(staged())) {
					Files.delete(saved ? this.location : staged());
				}
				return true;
			}
			catch (IOException ex) {
				return !saved;
			}
		}

	}

}
