package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The service's embedded database, in a new folder.
 */
final class H2Database implements Database {

	private static final int ROWS_PER_TRANSACTION = 10_000;

	private final Lab lab;

	private final Path folder;

	H2Database(Lab lab) throws IOException {
		this.lab = lab;
		this.folder = lab.temporaryFolder();
	}

	@Override
	public Map<String, String> settings() {
		return Map.of("HELLO_DATADIR", this.folder.toString());
	}

	@Override
	public void addGreetings(String owner, String status, int count) throws IOException, InterruptedException {
		// Version 7 ids ascend, so they load faster. No page of the history is found by
		// id.
		StringBuilder script = new StringBuilder();
		for (int left = count; left > 0; left -= ROWS_PER_TRANSACTION) {
			script
				.append(Database.insertGreetings("random_uuid(7)", owner, status, Math.min(left, ROWS_PER_TRANSACTION)))
				.append(";\n");
		}
		this.lab.run(Tools.jdk("java"), "-cp", this.lab.libraries(), "org.h2.tools.RunScript", "-user", "", "-url",
				"jdbc:h2:" + this.folder.resolve("app") + ";CACHE_SIZE=1000000", "-script",
				this.lab.write("rows.sql", script.toString()));
	}

	Path folder() {
		return this.folder;
	}

	double fileMegabytes() throws IOException {
		return Files.size(this.folder.resolve("app.mv.db")) / 1e6;
	}

}
