package dev.beanwright.infra.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;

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
	void tidiedFileStaysFarSmallerAndKeepsEveryRow() throws IOException {
		long neglected = fileSizeAfterInserts("neglected", (housekeeper) -> {
		});
		assertThat(fileSizeAfterInserts("tidied", H2Housekeeper::tidy)).isLessThan(neglected / 2);
	}

	private long fileSizeAfterInserts(String name, Consumer<H2Housekeeper> turn) throws IOException {
		// With no retention, space is reused without waiting for the clock.
		String url = "jdbc:h2:async:" + this.folder.resolve(name) + ";WRITE_DELAY=0;RETENTION_TIME=0";
		try (SingleConnectionDataSource dataSource = new SingleConnectionDataSource(url, true)) {
			H2Housekeeper housekeeper = new H2Housekeeper(dataSource);
			JdbcClient jdbc = JdbcClient.create(dataSource);
			jdbc.sql("create table note (id int primary key, text varchar(100))").update();
			// Like a random id, this index spreads new rows over its pages.
			jdbc.sql("create index note_by_text on note (text)").update();
			for (int id = 1; id <= ROWS; id++) {
				jdbc.sql("insert into note values (?, ?)")
					.params(id, UUID.nameUUIDFromBytes(("note " + id).getBytes(StandardCharsets.UTF_8)).toString())
					.update();
				if (id % 100 == 0) {
					turn.accept(housekeeper);
				}
			}
			assertThat(jdbc.sql("select count(text) from note").query(Integer.class).single()).isEqualTo(ROWS);
			return Files.size(this.folder.resolve(name + ".mv.db"));
		}
	}

}
