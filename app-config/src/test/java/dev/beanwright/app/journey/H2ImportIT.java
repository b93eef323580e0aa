package dev.beanwright.app.journey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.util.function.ThrowingConsumer;

import dev.beanwright.app.command.Commands;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.infra.job.JobQueues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class H2ImportIT {

	@Test
	void serviceThatDiedOnH2GoesOnOnPostgres() throws IOException, SQLException {
		Path live = Scratch.folder();
		Path dead = Scratch.folder();
		List<String> postgres = Database.POSTGRES.create();
		Api admin;
		String waiting;
		try (RunningApp before = RunningApp.start(List.of("--hello.data-dir=" + live))) {
			admin = before.admin();
			GreetingApi greetings = new GreetingApi(admin);
			greetings.awaitStatus(greetings.send("First", "stdout"), "DELIVERED");
			before.bean(JobQueues.class).pause("deliver:stdout", Duration.ofHours(1));
			waiting = greetings.send("Waiting", "stdout");
			assertThatThrownBy(() -> runImport(live, postgres)).hasMessageContaining("locked");
			// While this thread holds the database, the file is as a kill would leave it.
			before.bean(TransactionOperations.class)
				.executeWithoutResult(ThrowingConsumer
					.of((held) -> Files.copy(live.resolve("app.mv.db"), dead.resolve("app.mv.db"))));
		}
		byte[] source = Files.readAllBytes(dead.resolve("app.mv.db"));
		interruptedImportLeavesNoCopy(dead);
		assertThat(runImport(dead, postgres)).isZero();
		assertThat(dead.resolve("app.mv.db")).hasBinaryContent(source);
		try (RunningApp after = RunningApp.start(postgres)) {
			GreetingApi withOldToken = new GreetingApi(admin.at(after.anonymous()));
			withOldToken.awaitStatus(waiting, "DELIVERED");
			withOldToken.send("Last", "stdout");
			assertThat(withOldToken.all()).extracting((greeting) -> greeting.get("name").asString())
				.containsExactly("Last", "Waiting", "First");
		}
	}

	private static void interruptedImportLeavesNoCopy(Path folder) throws IOException, SQLException {
		Path temporary = Scratch.folder();
		PostgresDatabase target = PostgresDatabase.create("");
		target.jdbc().sql("create table obstacle (id int)").update();
		List<String> args = Stream.concat(Stream.of("import", folder.toString()), target.settings().stream()).toList();
		// The lock keeps the import waiting, after it has made its copy.
		try (Connection lock = DriverManager.getConnection(target.url(), "postgres", Api.PASSWORD)) {
			lock.setAutoCommit(false);
			lock.createStatement().execute("lock obstacle");
			Jar importing = Jar.runWith("-Djava.io.tmpdir=" + temporary, args.toArray(String[]::new));
			Patience.eventually()
				.until(() -> target.jdbc()
					.sql("select count(*) > 0 from pg_locks where not granted and relation = 'obstacle'::regclass")
					.query(Boolean.class)
					.single());
			assertThat(temporary).isNotEmptyDirectory();
			importing.terminate();
			importing.exitCode();
		}
		assertThat(temporary).isEmptyDirectory();
	}

	private static int runImport(Path folder, List<String> postgres) {
		Stream<String> command = Stream.of("import", folder.toString(), "--logging.level.root=info");
		return Commands.run(Stream.concat(command, postgres.stream()).toArray(String[]::new)).orElseThrow();
	}

}
