package dev.beanwright.infra.database;

import java.nio.file.Files;
import java.nio.file.Path;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * Finds the last commit in the file of a process that died. H2 2.5 notes in the file's
 * header where the commit before the last is, and its quick search from there can miss
 * the last. Its recovery mode searches the whole file.
 */
final class H2Recovery {

	private H2Recovery() {
	}

	/**
	 * Repairs the header, unless the database was closed in order. Call it before the
	 * first connection.
	 */
	static void afterCrash(Path file) {
		if (Files.exists(file) && wasLeftOpen(file)) {
			new MVStore.Builder().fileName(file.toString()).recoveryMode().autoCommitDisabled().open().close();
		}
	}

	private static boolean wasLeftOpen(Path file) {
		try (MVStore store = new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
			return !store.getStoreHeader().containsKey("clean");
		}
		catch (MVStoreException ex) {
			// Locked, or no database. The first connection reports that.
			return false;
		}
	}

}
