package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

import org.h2.engine.Constants;
import org.h2.mvstore.MVStoreException;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.NestedExceptionUtils;

/**
 * A pool for H2. It lends its connections to one thread at a time, keeps the file tidy,
 * and opens it again after a write has failed.
 */
final class H2DataSource extends SerialDataSource {

	// async: with plain file access, one interrupted thread closes the database for good.
	// WRITE_DELAY=0: by default, a killed process loses commits that it has acknowledged.
	// RETENTION_TIME: space is reused once the disk must have caught up. The default
	// allows 45 seconds for that, but H2Housekeeper forces it every second.
	// DB_CLOSE_ON_EXIT=FALSE: Spring closes the database, after the work that uses it.
	// OPTIMIZE_REUSE_RESULTS=FALSE: H2 2.4 reuses the answer to EXISTS after a change.
	// TIME ZONE=UTC: a local time is ambiguous in the hour when the clocks go back.
	// TRACE_LEVEL_FILE=0: by default, errors are also written to the disk that is full.
	private static final String URL = "jdbc:h2:async:%s;WRITE_DELAY=0;RETENTION_TIME=5000;"
			+ "DB_CLOSE_ON_EXIT=FALSE;OPTIMIZE_REUSE_RESULTS=FALSE;TIME ZONE=UTC;TRACE_LEVEL_FILE=0";

	private final H2Reopener reopener = new H2Reopener(this);

	private final H2Housekeeper housekeeper = new H2Housekeeper(this);

	private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor((work) -> {
		Thread thread = new Thread(work, "h2-housekeeper");
		thread.setDaemon(true);
		return thread;
	});

	private final AtomicBoolean used = new AtomicBoolean();

	H2DataSource(String url) {
		setJdbcUrl(url);
		// In H2 2.4, "check (x in (...))" breaks when the connection that made it closes.
		setMaxLifetime(0);
		setAllowPoolSuspension(true);
		setExceptionOverride(this.reopener);
	}

	/**
	 * Creates a pool for a URL or, if that is empty, for the data folder.
	 */
	static H2DataSource of(String url, EmbeddedDatabaseProperties settings) {
		H2Version.warnIfUnsafe(Constants.VERSION);
		if (!url.isEmpty()) {
			return new H2DataSource(url);
		}
		Path folder = Path.of(settings.dataDir()).toAbsolutePath().normalize();
		if (!settings.createData() && !Files.exists(folder.resolve("app.mv.db"))) {
			throw new FailureAnalyzedException("There is no database in " + folder + ".",
					"Use the server's folder and database settings: hello.data-dir or spring.datasource.url.");
		}
		return in(folder);
	}

	/**
	 * Creates a pool for the database in a data folder. The folder is made if it is
	 * missing, and its file is repaired if the last process died.
	 */
	static H2DataSource in(Path dataFolder) {
		Path folder = dataFolder.toAbsolutePath().normalize();
		try {
			Files.createDirectories(folder);
			folder.getFileSystem().provider().checkAccess(folder, AccessMode.WRITE);
			H2Recovery.afterCrash(folder.resolve("app.mv.db"));
		}
		catch (IOException | MVStoreException ex) {
			throw new FailureAnalyzedException(
					"The data folder " + folder + " cannot be used: " + NestedExceptionUtils.getMostSpecificCause(ex),
					"Set hello.data-dir to a folder that this user can write to, on a disk with room.", ex);
		}
		return new H2DataSource(URL.formatted(folder.resolve("app")));
	}

	@Override
	@SuppressWarnings("FutureReturnValueIgnored")
	Connection borrow() throws SQLException {
		this.reopener.requireOpen();
		Connection connection = super.borrow();
		if (this.reopener.watch(connection) && this.used.compareAndSet(false, true)) {
			this.timer.scheduleWithFixedDelay(this::lookAfterFile, 1, 1, TimeUnit.SECONDS);
		}
		return connection;
	}

	private void lookAfterFile() {
		if (this.reopener.isOpen()) {
			this.housekeeper.tidy();
		}
		else {
			this.reopener.tryToReopen();
		}
	}

	@Override
	public void close() {
		this.timer.shutdown();
		try {
			this.timer.awaitTermination(30, TimeUnit.SECONDS);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
		}
		super.close();
	}

}
