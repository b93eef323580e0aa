package dev.beanwright.infra.database.h2;

import java.nio.file.Files;
import java.nio.file.Path;

import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * Finds the last commit in the file of a process that died. H2 starts a quick search from
 * the file's header, and settles for an older commit if the last write has broken that
 * trail. Its recovery mode searches the whole file.
 */
public final class H2Recovery {

	private H2Recovery() {
	}

	/**
	 * Repairs the header, unless the database was closed in order. Call it before the
	 * first connection.
	 */
	public static void afterCrash(Path file) {
		if (!Files.exists(file) || !wasLeftOpen(file)) {
			return;
		}
		try (MVStore store = new MVStore.Builder().fileName(file.toString())
			.recoveryMode()
			.autoCommitDisabled()
			.open()) {
			forgetUnusedChunks(store);
		}
	}

	// A write that was cut off may have damaged an unused chunk. If the file still listed
	// that chunk, the next start would take it for damage, and go back to older commits.
	private static void forgetUnusedChunks(MVStore store) {
		store.setVersionsToKeep(0);
		store.setRetentionTime(0);
		// A commit forgets the chunks that were unused before the commit before it.
		for (int commit = 0; commit < 2; commit++) {
			// Changes nothing, but gives the commit something to write.
			store.setStoreVersion(store.getStoreVersion());
			store.commit();
		}
	}

	/**
	 * Tells whether the file needs {@link #afterCrash}, and does not change it.
	 */
	public static boolean wasLeftOpen(Path file) {
		try (MVStore store = new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
			return !store.getStoreHeader().containsKey("clean");
		}
		catch (MVStoreException ex) {
			// Locked, or no database. The first connection reports that.
			return false;
		}
	}

}
