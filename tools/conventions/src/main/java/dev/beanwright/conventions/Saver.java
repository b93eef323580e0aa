package dev.beanwright.conventions;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import dev.beanwright.conventions.Changes.Change;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.SavedFile;

/**
 * Saves the files that the fixes change. All are written to one folder first and then
 * moved to their places, so that a full disk cannot leave half of one.
 */
final class Saver {

	private static final String STAGING = ".conventions-fix";

	private final Path staging;

	Saver(Path folder) {
		this.staging = folder.resolve(STAGING);
	}

	Optional<String> noteOnEarlierRun() {
		return Optional
			.of("An earlier fix was killed while it saved, and left " + STAGING
					+ " behind. Each source file is whole, but only some may have been changed.")
			.filter((note) -> Files.isDirectory(this.staging, LinkOption.NOFOLLOW_LINKS));
	}

	/** Ctrl-C waits for the end, since only all the edits together compile. */
	void save(List<Change> changes) {
		CompletableFuture<String> outcome = new CompletableFuture<>();
		Thread hook = new Thread(() -> System.err.println(outcome.join()), "conventions-save");
		Runtime.getRuntime().addShutdownHook(hook);
		try {
			saveAll(changes);
			outcome.complete("Stopped after saving all fixes. Files changed: " + changes.size() + ".");
		}
		finally {
			outcome.complete("Stopped, and the fixes could not be saved.");
			remove(hook);
		}
	}

	private static void remove(Thread hook) {
		try {
			Runtime.getRuntime().removeShutdownHook(hook);
		}
		catch (IllegalStateException ex) {
			// The JVM is stopping, and the hook has done its job.
		}
	}

	private void saveAll(List<Change> changes) {
		int saved = 0;
		try {
			clear();
			if (!changes.isEmpty()) {
				Files.createDirectory(this.staging);
			}
			for (int i = 0; i < changes.size(); i++) {
				stage(changes.get(i), this.staging.resolve(i + ".tmp"));
			}
			for (; saved < changes.size(); saved++) {
				Files.move(this.staging.resolve(saved + ".tmp"), changes.get(saved).location(),
						StandardCopyOption.ATOMIC_MOVE);
			}
			clear();
		}
		catch (IOException ex) {
			throw undo(changes.subList(0, saved), ex);
		}
	}

	private static void stage(Change change, Path staged) throws IOException {
		SavedFile before = change.before();
		if ((before != null) ? !Arrays.equals(Files.readAllBytes(change.location()), before.bytes())
				: Files.exists(change.location(), LinkOption.NOFOLLOW_LINKS)) {
			throw new IOException(change.path() + " has changed in the meantime");
		}
		if (before != null) {
			if (!Files.isWritable(change.location())) {
				throw new IOException(change.path() + " is read-only");
			}
			Files.copy(change.location(), staged, StandardCopyOption.COPY_ATTRIBUTES);
		}
		Files.write(staged, change.after().bytes());
	}

	private CannotCheckException undo(List<Change> saved, IOException cause) {
		try {
			clear();
		}
		catch (IOException ex) {
			cause.addSuppressed(ex);
		}
		List<String> stuck = saved.stream().filter((change) -> !putBack(change)).map(Change::path).toList();
		return new CannotCheckException(stuck.isEmpty() ? "Cannot save the fixes, so nothing was changed"
				: "Cannot save the fixes, nor put back " + String.join(", ", stuck), cause);
	}

	private static boolean putBack(Change change) {
		try {
			SavedFile before = change.before();
			if (before != null) {
				Files.write(change.location(), before.bytes());
			}
			else {
				Files.delete(change.location());
			}
			return true;
		}
		catch (IOException ex) {
			return false;
		}
	}

	private void clear() throws IOException {
		if (Files.isDirectory(this.staging, LinkOption.NOFOLLOW_LINKS)) {
			try (DirectoryStream<Path> files = Files.newDirectoryStream(this.staging, "*.tmp")) {
				for (Path file : files) {
					Files.delete(file);
				}
			}
			Files.delete(this.staging);
		}
	}

}
