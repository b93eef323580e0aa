package dev.beanwright.conventions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

import dev.beanwright.conventions.edit.Batch;
import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.rule.Findings.Entry;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.SavedFile;

/**
 * The files of a checkout as the fixes so far have left them, in memory.
 */
final class Drafts {

	private final Path folder;

	private final SortedMap<String, Changes.Change> changes = new TreeMap<>();

	Drafts(Path folder) {
		this.folder = folder;
	}

	/** The text of each changed or new file, by its path. */
	Map<String, String> texts() {
		return this.changes.values()
			.stream()
			.collect(Collectors.toMap(Changes.Change::path, (one) -> one.after().text()));
	}

	List<Changes.Change> changes() {
		return List.copyOf(this.changes.values());
	}

	/** Makes as many of the fixes as go together, and tells whether there were any. */
	boolean apply(List<Entry> entries) {
		Batch batch = new Batch();
		Map<Boolean, List<Remedy>> bySplitting = entries.stream()
			.map(Entry::remedy)
			.collect(Collectors
				.partitioningBy((remedy) -> remedy.edits().stream().anyMatch(Edit.Sibling.class::isInstance)));
		bySplitting.getOrDefault(false, List.of()).forEach(batch::offer);
		// A class is split last, so that the constants and parameters go with their
		// beans.
		if (batch.isEmpty()) {
			bySplitting.getOrDefault(true, List.of()).forEach(batch::offer);
		}
		List<Changes.Change> made = batch.drafts().stream().map(this::change).toList();
		made.forEach((change) -> this.changes.put(change.path(), change));
		return !made.isEmpty();
	}

	private Changes.Change change(Batch.Draft draft) {
		if (JavaText.parse(draft.path(), draft.text()).isEmpty()) {
			throw new CannotCheckException(
					"A fix would break the syntax of " + draft.path() + ", so nothing was changed. Exclude that file");
		}
		Changes.Change origin = this.changes.get(draft.origin().path());
		SavedFile current = (origin != null) ? origin.after() : read(draft.origin());
		SavedFile before = (origin != null) ? origin.before() : current;
		return new Changes.Change(draft.path(), FileNames.resolve(this.folder, draft.path()),
				draft.path().equals(draft.origin().path()) ? before : null, current.with(draft.text()));
	}

	private SavedFile read(JavaText file) {
		try {
			SavedFile saved = SavedFile.read(FileNames.resolve(this.folder, file.path()));
			if (!saved.text().equals(file.text())) {
				throw new CannotCheckException(file.path() + " has changed in the meantime, so nothing was changed");
			}
			return saved;
		}
		catch (IOException ex) {
			throw new CannotCheckException("Cannot read " + file.path(), ex);
		}
	}

}
