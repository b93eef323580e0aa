package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import javax.sql.DataSource;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

import dev.beanwright.infra.database.DatabaseType;
import dev.beanwright.infra.database.EnableDatabase;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Opens the files that {@code kill -9} could leave behind amid commits, tidying and
 * closing. Run these before a change of H2's version.
 */
class H2CrashTests {

	@TempDir
	Path folder;

	// Only the commit of a longer row spans several pages, and can be cut off.
	@ParameterizedTest
	@ValueSource(ints = { 1, 4 })
	void everyCommitSurvives(int rowLength) {
		assertThat(crashes(1, rowLength)).hasSizeGreaterThan(100).allSatisfy((crash) -> {
			H2Recovery.afterCrash(restore(crash));
			assertThat(rowsThatH2Finds()).isBetween(crash.commits(), crash.commits() + 1);
		});
	}

	// When a newer H2 loses nothing here, H2Recovery can go.
	@Test
	void enableDatabaseRecoversWhatH2AloneWouldLose() {
		Crash crash = IntStream.rangeClosed(1, 30)
			.boxed()
			.flatMap((seed) -> crashes(seed, 1).stream())
			.filter((each) -> {
				restore(each);
				return rowsThatH2Finds() < each.commits();
			})
			.findFirst()
			.orElseThrow();
		restore(crash);
		new ApplicationContextRunner().withUserConfiguration(H2Config.class)
			.withPropertyValues("hello.data-dir=" + this.folder)
			.run((context) -> assertThat(rows(context.getBean(DataSource.class)))
				.isGreaterThanOrEqualTo(crash.commits()));
	}

	private List<Crash> crashes(int seed, int rowLength) {
		List<Crash> crashes = new ArrayList<>();
		AtomicInteger commits = new AtomicInteger();
		String url = "jdbc:h2:" + WatchedFile.name(this.folder.resolve("seed-" + seed)) + ";WRITE_DELAY=0";
		try (SingleConnectionDataSource dataSource = new SingleConnectionDataSource(url, true)) {
			JdbcClient jdbc = JdbcClient.create(dataSource);
			jdbc.sql("create table note (id int primary key, text varchar unique)").update();
			IntConsumer commit = (text) -> {
				jdbc.sql("insert into note values (?, ?)")
					.params(commits.get(), String.valueOf(text).repeat(rowLength))
					.update();
				commits.incrementAndGet();
			};
			Random random = new Random(seed);
			random.ints(200).forEach(commit);
			// The danger comes when space is reused, which from now on is at once.
			jdbc.sql("set retention_time 0").update();
			commit.accept(random.nextInt());
			WatchedFile.watch((file) -> crashes.add(new Crash(file, commits.get())), () -> {
				new H2Housekeeper(dataSource).tidy();
				random.ints(60).forEach(commit);
				dataSource.close();
			});
		}
		return crashes;
	}

	private Path restore(Crash crash) {
		try {
			return Files.write(this.folder.resolve("app.mv.db"), crash.file());
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private int rowsThatH2Finds() {
		return rows(new DriverManagerDataSource("jdbc:h2:" + this.folder.resolve("app") + ";MAX_COMPACT_TIME=0"));
	}

	private static int rows(DataSource dataSource) {
		return JdbcClient.create(dataSource).sql("select text from note").query(String.class).list().size();
	}

	private record Crash(byte[] file, int commits) {
	}

	@EnableDatabase(type = DatabaseType.H2)
	static class H2Config {

	}

}
