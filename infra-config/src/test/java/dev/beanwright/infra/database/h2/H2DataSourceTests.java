package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.h2.engine.Constants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;

import dev.beanwright.infra.outage.Outages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

@ExtendWith(OutputCaptureExtension.class)
class H2DataSourceTests {

	@TempDir
	Path folder;

	@AfterEach
	void makeRoom() {
		WatchedFile.limitSize(Long.MAX_VALUE);
	}

	@Test
	void fullDiskIsAnOutageThatEndsByItselfAndLosesNoCommit() throws IOException {
		String url = "jdbc:h2:" + WatchedFile.name(this.folder.resolve("app")) + ";WRITE_DELAY=0";
		try (H2DataSource pool = new H2DataSource(url)) {
			JdbcClient jdbc = JdbcClient.create(pool);
			jdbc.sql("create table note (text varchar)").update();
			AtomicInteger commits = new AtomicInteger();
			Runnable commit = () -> commits.addAndGet(jdbc.sql("insert into note values (space(9000))").update());
			Supplier<Integer> rows = () -> jdbc.sql("select count(text) from note").query(Integer.class).single();
			for (int cutOffAt : new int[] { 0, 4096 }) {
				WatchedFile.limitSize(Files.size(this.folder.resolve("app.mv.db")) + 50 * 4096 + cutOffAt);
				assertThatThrownBy(() -> IntStream.range(0, 10_000).forEach((index) -> commit.run()))
					.matches(Outages::isCauseOf);
				makeRoom();
				await().atMost(Duration.ofMinutes(2)).ignoreExceptionsMatching(Outages::isCauseOf).until(() -> {
					commit.run();
					return true;
				});
				assertThat(rows.get()).isEqualTo(commits.get());
			}
		}
	}

	@Test
	void onlyAnotherVersionOfH2IsWarnedOf(CapturedOutput output) {
		H2Version.warnIfUnsafe(Constants.VERSION);
		assertThat(output).doesNotContain("lose commits");
		H2Version.warnIfUnsafe("2.5.252");
		assertThat(output).contains("H2 2.5.252 may lose commits", "<h2.version>" + Constants.VERSION + "<");
	}

}
