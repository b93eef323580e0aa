package dev.beanwright.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.UUID;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import org.springframework.util.FileSystemUtils;

final class EmbeddedPostgresServer extends PostgresServer {

	// Not below target: PostgreSQL refuses to be root, and as nobody it may not reach
	// there.
	private final Path data = Path.of(System.getProperty("java.io.tmpdir"), "postgres-" + UUID.randomUUID());

	private EmbeddedPostgres postgres;

	@Override
	String host() {
		return "127.0.0.1";
	}

	@Override
	public void resume() {
		try {
			this.postgres = EmbeddedPostgres.builder()
				.setPort(this.port)
				.setDataDirectory(this.data)
				.setCleanDataDirectory(false)
				.setRegisterShutdownHook(false)
				.setPGStartupWait(Patience.LIMIT)
				// The library's default lets the server acknowledge a commit before
				// writing it.
				.setServerConfig("synchronous_commit", "on")
				.start();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	@Override
	public void halt() {
		try {
			this.postgres.close();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	@Override
	public void close() {
		halt();
		FileSystemUtils.deleteRecursively(this.data.toFile());
	}

}
