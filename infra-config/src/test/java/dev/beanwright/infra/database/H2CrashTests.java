package dev.beanwright.infra.database;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

import javax.sql.DataSource;

import org.h2.store.fs.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A copy of an open database's file is what {@code kill -9} would leave behind at that
 * moment, and is quick enough to try after every commit.
 */
class H2CrashTests {

	private static final int COMMITS = 60;

	private final ApplicationContextRunner runner = new ApplicationContextRunner().withUserConfiguration(H2Config.class)
		.withPropertyValues("spring.datasource.hikari.maximum-pool-size=1");

	@TempDir
	Path folder;

	@BeforeEach
	void crashAfterEveryCommit() throws IOException {
		// In memory, since Windows would not let an open database be read.
		String database = "memFS:/" + this.folder.getFileName();
		// The last commit is missed only once space is reused, which here is at once.
		String url = "jdbc:h2:" + database + ";WRITE_DELAY=0;RETENTION_TIME=0";
		try (SingleConnectionDataSource dataSource = new SingleConnectionDataSource(url, true)) {
			JdbcClient jdbc = JdbcClient.create(dataSource);
			jdbc.sql("create table note (id int primary key, text varchar)").update();
			Random random = new Random(1);
			for (int commit = 1; commit <= COMMITS; commit++) {
				// Commits of different sizes land where H2 has not predicted.
				jdbc.sql("insert into note values (?, repeat('x', ?))").params(commit, random.nextInt(6000)).update();
				try (InputStream file = FileUtils.newInputStream(database + ".mv.db")) {
					Files.copy(file, Files.createDirectory(crash(commit)).resolve("app.mv.db"));
				}
			}
		}
	}

	@Test
	void everyCommitSurvives() {
		IntStream.rangeClosed(1, COMMITS)
			.forEach((commit) -> this.runner.withPropertyValues("hello.data-dir=" + crash(commit))
				.run((context) -> assertThat(rows(context.getBean(DataSource.class))).isEqualTo(commit)));
	}

	// When a newer H2 fails this test, H2Recovery can go.
	@Test
	void h2AloneMissesSomeCommits() {
		assertThat(IntStream.rangeClosed(1, COMMITS)).anyMatch(
				(commit) -> rows(new DriverManagerDataSource("jdbc:h2:" + crash(commit).resolve("app"))) < commit);
	}

	private Path crash(int commit) {
		return this.folder.resolve("after-" + commit);
	}

	private static int rows(DataSource dataSource) {
		return JdbcClient.create(dataSource).sql("select count(*) from note").query(Integer.class).single();
	}

	@EnableDatabase(type = DatabaseType.H2)
	static class H2Config {

	}

}
