package dev.beanwright.infra.database.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;

import javax.sql.DataSource;

import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps H2's file in proportion to its data. Each commit writes a chunk of pages, and one
 * page that is still in use keeps its whole chunk. H2's own thread would gather such
 * pages, but {@code WRITE_DELAY=0} turns it off, and no SQL does this to an open
 * database.
 */
final class H2Housekeeper {

	private static final Logger logger = LoggerFactory.getLogger(H2Housekeeper.class);

	private static final int TARGET_PERCENT_IN_USE = 50;

	// Commits wait while pages are moved, so each turn is short.
	private static final int BYTES_PER_TURN = 4 * 1024 * 1024;

	// A turn leaves waste of its own, which would call for the next turn for ever. So
	// turns are earned by other commits, and some are saved for the end of a burst.
	private static final int COMMITS_PER_TURN = 200;

	private static final long MAX_SAVED_TURNS = 40;

	private final DataSource dataSource;

	private long lastVersion;

	private long untidyCommits;

	H2Housekeeper(DataSource dataSource) {
		this.dataSource = dataSource;
	}

	void tidy() {
		try {
			// The connection is given back first, so that nobody waits for the disk.
			compact().ifPresent(MVStore::sync);
		}
		catch (SQLException | RuntimeException ex) {
			// As a caller would get it, so that a full disk is known for an outage.
			logger.warn("H2's file could not be tidied", DbException.toSQLException(ex));
		}
	}

	private Optional<MVStore> compact() throws SQLException {
		try (Connection connection = this.dataSource.getConnection()) {
			// A database in memory has no file, and one on a server is not ours to tidy.
			if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
				MVStore store = session.getDatabase().getStore().getMvStore();
				if (store.getFileStore() instanceof RandomAccessStore file) {
					compact(store, file);
					return Optional.of(store);
				}
			}
			return Optional.empty();
		}
	}

	private void compact(MVStore store, RandomAccessStore file) {
		long newCommits = store.getCurrentVersion() - this.lastVersion;
		this.untidyCommits = Math.min(this.untidyCommits + newCommits, MAX_SAVED_TURNS * COMMITS_PER_TURN);
		if (this.untidyCommits >= COMMITS_PER_TURN) {
			this.untidyCommits -= COMMITS_PER_TURN;
			// Gathers the pages that are in use, so that their old chunks fall free.
			if (store.compact(TARGET_PERCENT_IN_USE, BYTES_PER_TURN)) {
				store.commit();
			}
			// Moves chunks into free space, so that the end of the file can be cut off.
			file.compactMoveChunks(TARGET_PERCENT_IN_USE, BYTES_PER_TURN, store);
		}
		this.lastVersion = store.getCurrentVersion();
	}

}
