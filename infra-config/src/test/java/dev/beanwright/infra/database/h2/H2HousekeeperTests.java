package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

import static org.assertj.core.api.Assertions.assertThat;

class H2HousekeeperTests {

	private static final int ROWS = 4000;

	@TempDir
	Path folder;

	@Test
	void fileShrinksToItsDataAndIsThenLeftAlone() throws IOException {
		Path file = this.folder.resolve("app.mv.db");
		String url = "jdbc:h2:async:" + this.folder.resolve("app") + ";WRITE_DELAY=0";
		try (SingleConnectionDataSource dataSource = new SingleConnectionDataSource(url, true)) {
			JdbcClient jdbc = JdbcClient.create(dataSource);
			insertOneByOne(jdbc);
			long neglected = Files.size(file);
			// With no retention, space is reused without waiting for the clock.
			jdbc.sql("set retention_time 0").update();
			H2Housekeeper housekeeper = new H2Housekeeper(dataSource);
			IntStream.range(0, 25).forEach((turn) -> housekeeper.tidy());
			assertThat(Files.size(file)).isLessThan(neglected / 10);
			assertThat(jdbc.sql("select count(text) from note").query(Integer.class).single()).isEqualTo(ROWS);
			long writes = writes(jdbc);
			housekeeper.tidy();
			assertThat(writes(jdbc)).isEqualTo(writes);
		}
	}

	private static void insertOneByOne(JdbcClient jdbc) {
		jdbc.sql("create table note (id int primary key, text varchar(500))").update();
		// Like a random id, this index spreads new rows over its pages.
		jdbc.sql("create index note_by_text on note (text)").update();
		for (int id = 1; id <= ROWS; id++) {
			jdbc.sql("insert into note values (?, repeat(?, 5))")
				.params(id, UUID.nameUUIDFromBytes(("note " + id).getBytes(StandardCharsets.UTF_8)).toString())
				.update();
		}
	}

	private static long writes(JdbcClient jdbc) {
		return jdbc.sql("select setting_value from information_schema.settings where setting_name = 'info.FILE_WRITE'")
			.query(Long.class)
			.single();
	}

}
