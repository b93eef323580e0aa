package dev.beanwright.app.h2import;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.Scratch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Imports tables that the application does not have, as a template's owner would add.
 */
@ExtendWith(OutputCaptureExtension.class)
class ImportIT {

	private static final String TABLES = """
			create table team (id bigint generated always as identity primary key, lead bigint, name varchar(50));
			create table member (id serial primary key, team bigint references team (id), mentor int references member (id));
			alter table team add foreign key (lead) references member (id);
			insert into team (name) values ('seeded');
			create sequence ticket;
			create schema archive;
			create table archive."Odd ""name\""" ("select" text, bytes bytea, price numeric(30, 10), ratio double precision,
			yes boolean, id uuid, zoned timestamp with time zone, plain timestamp, document json, tags varchar(9) array,
			span interval day to second);
			""";

	private final Path folder = Scratch.folder();

	private final Path migrations = Scratch.folder();

	private final PostgresDatabase postgres = PostgresDatabase.create("");

	private final String url = "jdbc:h2:" + this.folder.resolve("app") + ";WRITE_DELAY=0";

	private final JdbcClient h2 = JdbcClient.create(new DriverManagerDataSource(this.url));

	@BeforeEach
	void migrateH2() throws IOException {
		Files.writeString(this.migrations.resolve("V1__own.sql"), TABLES);
		Flyway.configure().dataSource(this.url, "", "").locations("filesystem:" + this.migrations).load().migrate();
		this.h2.sql("""
				insert into team (name) values ('gone'), ('blue'), ('gone too');
				delete from team where name like 'gone%';
				insert into member (team) values (3), (3);
				update member set mentor = 2 where id = 1;
				update team set lead = 1, name = 'renamed' where id = 1;
				alter sequence ticket restart with 42""").update();
	}

	@Test
	void rowsKeysAndCountersArriveAndLaterMigrationsRunOnThem(CapturedOutput output) throws IOException {
		Files.writeString(this.migrations.resolve("V2__later.sql"), "update team set name = upper(name);");
		byte[] before = Files.readAllBytes(this.folder.resolve("app.mv.db"));
		assertThat(runImport()).isZero();
		assertThat(output).contains("member: 2 of 2 rows", "Imported 4 rows");
		assertThat(inPostgres("select t::text from team t order by id")).containsExactly("(1,1,RENAMED)", "(3,,BLUE)");
		assertThat(inPostgres("insert into team default values returning id")).containsExactly("5");
		assertThat(inPostgres("insert into member default values returning id")).containsExactly("3");
		assertThat(inPostgres("select nextval('ticket')")).containsExactly("42");
		assertThat(inPostgres("select count(*) from pg_constraint where contype = 'f'")).containsExactly("3");
		assertThat(this.folder.toFile().list()).containsExactly("app.mv.db");
		assertThat(this.folder.resolve("app.mv.db")).hasBinaryContent(before);
		assertRefused("is not empty");
	}

	@Test
	void valuesOfEveryCommonTypeArriveWhole() {
		String table = "archive.\"Odd \"\"name\"\"\"";
		this.h2.sql("insert into " + table + """
				 values ('李 😀 ''\\N', X'00ff', 12345678901234567890.0123456789, 0.1, true,
				'00000000-0000-0000-0000-000000000001', '2026-10-25 02:30:00.123456+02', '2026-03-29 02:30:00',
				json '{"a":[1]}', array['a"\\', null, 'NULL'], interval '-1 02:03:04.5' day to second),
				(null, null, null, null, null, null, null, null, null, null, null)""").update();
		assertThat(runImport()).isZero();
		assertThat(inPostgres("select count(*) from " + table + """
				 t where t is null or ("select" = '李 😀 ''\\N' and bytes = '\\x00ff' and ratio = 0.1 and yes
				and price = 12345678901234567890.0123456789 and id = '00000000-0000-0000-0000-000000000001'
				and zoned = '2026-10-25 00:30:00.123456Z' and plain = '2026-03-29 02:30:00'
				and document::text = '{"a":[1]}' and tags::text[] = array['a"\\', null, 'NULL']
				and span = '-26:03:04.5')""")).containsExactly("2");
	}

	@Test
	void failureLeavesNothingBehind() {
		this.h2.sql("insert into team (name) values (char(0))").update();
		assertRefused("\"team\" could not be copied");
		assertThat(inPostgres("select tablename from pg_tables where schemaname in ('public', 'archive')")).isEmpty();
	}

	@Test
	void tableThatNoMigrationCreatesIsNeverLeftOut() {
		this.h2.sql("create table by_hand as select 7 as id").update();
		assertRefused("BY_HAND");
		this.postgres.jdbc().sql("create table by_hand (id int)").update();
		assertThat(runImport()).isZero();
		assertThat(inPostgres("select id from by_hand")).containsExactly("7");
	}

	@Test
	void folderOfAnotherApplicationIsRefused() throws IOException {
		Files.delete(this.migrations.resolve("V1__own.sql"));
		assertRefused("migration 1, which is unknown");
		Files.delete(this.folder.resolve("app.mv.db"));
		assertRefused("There is no app.mv.db");
	}

	private void assertRefused(String cause) {
		assertThatThrownBy(this::runImport).isInstanceOf(FailureAnalyzedException.class).hasMessageContaining(cause);
	}

	private int runImport() {
		List<String> args = new ArrayList<>(this.postgres.settings());
		args.addAll(List.of(this.folder.toString(), "--spring.flyway.locations=filesystem:" + this.migrations,
				"--logging.level.root=info"));
		return new ImportCommand().run(args.toArray(String[]::new));
	}

	private List<String> inPostgres(String query) {
		return this.postgres.jdbc().sql(query).query(String.class).list();
	}

}
