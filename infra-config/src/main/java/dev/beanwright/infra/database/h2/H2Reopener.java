package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import org.h2.engine.Constants;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings H2 back after a failed write, as on a full disk. H2 closes its file then, and
 * fails every call from there on. The file is in the state that a crash would leave, so
 * the pool is kept from connecting until it has been repaired.
 */
final class H2Reopener implements SQLExceptionOverride {

	private static final Logger logger = LoggerFactory.getLogger(H2Reopener.class);

	private static final int ROOM_NEEDED = 1024 * 1024;

	private final HikariDataSource pool;

	private @Nullable Database database;

	private @Nullable Exception failure;

	H2Reopener(HikariDataSource pool) {
		this.pool = pool;
	}

	/**
	 * Remembers the database behind a connection.
	 * @return false if that is not a file of this process
	 */
	synchronized boolean watch(Connection connection) throws SQLException {
		if (connection.isWrapperFor(JdbcConnection.class)
				&& connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
				&& session.getDatabase().isPersistent()) {
			this.database = session.getDatabase();
			return true;
		}
		return false;
	}

	synchronized void requireOpen() throws SQLException {
		if (!isOpen()) {
			throw new SQLTransientConnectionException("H2 is closed until it can write again", "08006", this.failure);
		}
	}

	/**
	 * Tells whether H2 works, and suspends the pool on finding that it does not.
	 */
	synchronized boolean isOpen() {
		if (this.failure == null && this.database != null) {
			this.failure = this.database.getStore().getMvStore().getPanicException();
			if (this.failure != null) {
				this.pool.getHikariPoolMXBean().suspendPool();
			}
		}
		return this.failure == null;
	}

	@java.lang.Override
	public SQLExceptionOverride.Override adjudicate(SQLException ignored) {
		// Looks at once, before the pool can replace the connection that has failed.
		return isOpen() ? SQLExceptionOverride.Override.CONTINUE_EVICT : SQLExceptionOverride.Override.DO_NOT_EVICT;
	}

	void tryToReopen() {
		try {
			Path file = discardClosedDatabase();
			requireRoom(file);
			H2Recovery.afterCrash(file);
			// The pool would retry by itself, with no repair after an attempt that fails.
			try (Connection first = DriverManager.getConnection(this.pool.getJdbcUrl(), this.pool.getUsername(),
					this.pool.getPassword())) {
				resume(first);
				// H2 stays open only if the pool has a connection before this one closes.
				this.pool.getConnection().close();
			}
			logger.info("H2 can write again");
		}
		catch (IOException | SQLException | RuntimeException ex) {
			logger.debug("H2 could not be opened again", ex);
			stillFails(ex);
		}
	}

	private synchronized Path discardClosedDatabase() {
		Database closed = Objects.requireNonNull(this.database);
		closed.shutdownImmediately();
		this.pool.getHikariPoolMXBean().softEvictConnections();
		return Path.of(FileUtils.unwrap(closed.getName()) + Constants.SUFFIX_MV_FILE);
	}

	// H2 can open on a full disk, and would pass for ready until its next commit.
	private static void requireRoom(Path file) throws IOException {
		Path trial = file.resolveSibling(file.getFileName() + ".trial");
		Files.deleteIfExists(trial);
		try (FileChannel channel = FileChannel.open(trial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE,
				StandardOpenOption.SPARSE, StandardOpenOption.DELETE_ON_CLOSE)) {
			// At the place where H2 would write, in case the limit is on a file's size.
			Channels.newOutputStream(channel.position(Files.size(file))).write(new byte[ROOM_NEEDED]);
		}
	}

	private synchronized void resume(Connection first) throws SQLException {
		watch(first);
		this.failure = null;
		this.pool.getHikariPoolMXBean().resumePool();
	}

	private synchronized void stillFails(Exception cause) {
		if (this.failure != null) {
			this.failure = cause;
		}
	}

}
