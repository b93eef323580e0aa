package dev.beanwright.app.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.StartupReport;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class MigrationLocksIT {

	private final PostgresDatabase database = PostgresDatabase.create("");

	private final Path folder = Scratch.folder();

	private final String migrations = "--spring.flyway.locations=classpath:db/migration,filesystem:" + this.folder;

	@Test
	void migrationThatFindsItsTableInUseStallsNobodyAndSaysSo(CapturedOutput output) throws Exception {
		try (RunningApp old = RunningApp.start(this.database.settings());
				Connection dump = DriverManager.getConnection(this.database.url(), "postgres", Api.PASSWORD)) {
			dump.setAutoCommit(false);
			dump.createStatement().execute("lock widget in access share mode");
			Files.writeString(this.folder.resolve("V1001__colour.sql"), "alter table widget add column colour text;");
			assertThat(StartupReport.of(output, this.database.settings(), this.migrations,
					"--hello.migrations.max-wait=1ms"))
				.contains("waited too long for a table")
				.doesNotContain("unreachable");

			CompletableFuture<RunningApp> next = CompletableFuture
				.supplyAsync(() -> RunningApp.start(this.database.settings(), this.migrations));
			Patience.eventually()
				.until(() -> this.database.jdbc()
					.sql("select count(*) > 0 from pg_locks where not granted and relation = 'widget'::regclass")
					.query(Boolean.class)
					.single());
			old.newUser().get("/api/widgets").expect(200);
			dump.commit();
			next.join().close();
		}
		assertThat(this.database.jdbc().sql("select count(colour) from widget").query(Long.class).single()).isZero();
	}

	@Test
	void requestThatIsNotGrantedItsLockGets503() throws SQLException {
		try (RunningApp app = RunningApp.start(this.database.settings(),
				"--spring.datasource.hikari.connection-init-sql=set lock_timeout = '1s'");
				Connection other = DriverManager.getConnection(this.database.url(), "postgres", Api.PASSWORD)) {
			other.setAutoCommit(false);
			other.createStatement().execute("lock widget in access exclusive mode");
			app.newUser().get("/api/widgets").expectProblem(503, "Try again shortly");
		}
	}

	@Test
	void migrationMayOutlastTheSocketTimeoutAndMayBuildAnIndexConcurrently() throws IOException {
		Files.writeString(this.folder.resolve("V1001__slow.sql"), "select pg_sleep(3);");
		Files.writeString(this.folder.resolve("V1002__index.sql"),
				"create index concurrently widget_by_name on widget (name);");
		RunningApp
			.start(this.database.settings(), this.migrations,
					"--spring.datasource.hikari.data-source-properties.socketTimeout=2")
			.close();
		assertThat(this.database.jdbc()
			.sql("select indisvalid from pg_index where indexrelid = 'widget_by_name'::regclass")
			.query(Boolean.class)
			.single()).isTrue();
	}

	@Test
	void migrationOfTheTemplateMayArriveAfterOneOfTheOwners() throws IOException {
		RunningApp.start(this.database.settings()).close();
		Files.writeString(this.folder.resolve("V5.99991231__later.sql"), "create table later (id int);");
		RunningApp.start(this.database.settings(), this.migrations).close();
		assertThat(this.database.jdbc().sql("select count(*) from later").query(Long.class).single()).isZero();
	}

}
