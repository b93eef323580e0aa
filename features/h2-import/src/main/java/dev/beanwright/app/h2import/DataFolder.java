package dev.beanwright.app.h2import;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLInvalidAuthorizationSpecException;

import javax.sql.DataSource;

import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;

import dev.beanwright.app.command.ScratchFolder;
import dev.beanwright.infra.database.h2.H2Recovery;

/**
 * An H2 data folder, opened without a change to it.
 */
final class DataFolder implements AutoCloseable {

	private static final String FILE = "app.mv.db";

	// LAZY_QUERY_EXECUTION: by default, H2 gathers a whole result before the first row.
	private static final String URL = "jdbc:h2:%s;IFEXISTS=TRUE;LAZY_QUERY_EXECUTION=TRUE;TIME ZONE=UTC;"
			+ "TRACE_LEVEL_FILE=0;MAX_COMPACT_TIME=0;ACCESS_MODE_DATA=%s";

	private final Path folder;

	private @Nullable ScratchFolder copy;

	private @Nullable Connection connection;

	DataFolder(Path folder) {
		if (!Files.isReadable(folder.resolve(FILE)) || folder.toString().contains(";")) {
			throw new FailureAnalyzedException("There is no " + FILE + " that can be read in " + folder + ".",
					"Name the folder that was hello.data-dir. Its path must not contain ';'.");
		}
		this.folder = folder;
	}

	DataSource open(DataSourceProperties settings) throws SQLException {
		String url = H2Recovery.wasLeftOpen(this.folder.resolve(FILE))
				? URL.formatted(repairedCopy().resolve("app"), "rw") : URL.formatted(this.folder.resolve("app"), "r");
		try {
			this.connection = connect(url, settings);
			return new SingleConnectionDataSource(this.connection, true);
		}
		catch (SQLException ex) {
			if (ex.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
				throw new FailureAnalyzedException("The data folder is locked by another process.",
						"Stop the application that uses it, and import again.");
			}
			throw ex;
		}
	}

	// Repairing the file, and ending the transactions that were cut off, both write.
	private Path repairedCopy() {
		// As a stream, since a copy of a read-only file would be read-only.
		try (InputStream bytes = Files.newInputStream(this.folder.resolve(FILE))) {
			this.copy = new ScratchFolder("import");
			Path temporary = this.copy.path();
			Files.copy(bytes, temporary.resolve(FILE));
			H2Recovery.afterCrash(temporary.resolve(FILE));
			return temporary;
		}
		catch (IOException ex) {
			throw new FailureAnalyzedException("The data folder was left by a crash, and could not be copied: " + ex,
					"Make room in the temporary folder, or name another with java -Djava.io.tmpdir=FOLDER.", ex);
		}
	}

	private static Connection connect(String url, DataSourceProperties settings) throws SQLException {
		try {
			return DriverManager.getConnection(url);
		}
		catch (SQLInvalidAuthorizationSpecException ex) {
			// H2 has a user only if one was set when the folder was made.
			return DriverManager.getConnection(url, settings.getUsername(), settings.getPassword());
		}
	}

	@Override
	public void close() {
		JdbcUtils.closeConnection(this.connection);
		if (this.copy != null) {
			this.copy.close();
		}
	}

}
