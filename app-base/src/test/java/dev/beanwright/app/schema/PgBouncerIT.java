package dev.beanwright.app.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Installed;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

class PgBouncerIT {

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void transactionModeNeedsNoSetting(CapturedOutput output) throws IOException {
		PostgresDatabase database = PostgresDatabase.create("");
		int port = Scratch.port();
		Process pooler = start(database, port);
		try {
			Patience.eventually()
				.ignoreExceptions()
				.until(() -> database.via(port).jdbc().sql("select true").query(Boolean.class).single());
			try (RunningApp app = RunningApp.start(database.via(port).settings())) {
				// The driver would name a statement once a connection has run it five
				// times.
				Concurrently.run(4,
						(index) -> IntStream.range(0, 30)
							.mapToObj((call) -> app.admin().get("/api/widgets").expect(200))
							.toList());
			}
			Path folder = Scratch.folder();
			Files.writeString(folder.resolve("V1001__index.sql"),
					"create index concurrently by_name on widget (name);");
			String migrations = "--spring.flyway.locations=classpath:db/migration,filesystem:" + folder;
			assertThat(StartupReport.of(output, database.via(port).settings(), migrations))
				.contains("spring.flyway.url");
			RunningApp
				.start(database.via(port).settings(), migrations, "--spring.flyway.url=" + database.url(),
						"--spring.flyway.user=postgres", "--spring.flyway.password=" + Api.PASSWORD)
				.close();
		}
		finally {
			pooler.destroyForcibly();
		}
	}

	private static Process start(PostgresDatabase database, int port) throws IOException {
		Path folder = Scratch.folder();
		Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
				[databases]
				* = host=%s port=%d user=postgres password=%s
				[pgbouncer]
				listen_addr = 127.0.0.1
				listen_port = %d
				unix_socket_dir =
				auth_type = any
				pool_mode = transaction
				default_pool_size = 3
				server_round_robin = 1
				%s
				""".formatted(database.host(), database.port(), Api.PASSWORD, port,
				// It refuses to stay root.
				"root".equals(System.getProperty("user.name")) ? "user = nobody" : ""));
		return new ProcessBuilder(Installed.require("pgbouncer").toString(), settings.toString())
			.redirectErrorStream(true)
			.redirectOutput(folder.resolve("output.txt").toFile())
			.start();
	}

}
