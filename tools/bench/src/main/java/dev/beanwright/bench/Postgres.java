package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A PostgreSQL server of the benchmark's own. It keeps its default settings, so every
 * commit waits for the disk.
 */
final class Postgres {

	private static final String USER = "bench";

	private final String password = UUID.randomUUID().toString();

	private final Lab lab;

	private final Path programs;

	private final int port;

	Postgres(Lab lab) throws IOException, InterruptedException {
		this.lab = lab;
		this.programs = Tools.postgres();
		this.port = Lab.freePort();
		Path home = lab.temporaryFolder();
		Path passwordFile = Files.writeString(home.resolve("password"), this.password);
		List<String> asOwner = List.of();
		// PostgreSQL refuses to run as root.
		if (System.getProperty("user.name").equals("root")) {
			lab.run("chown", "-R", "nobody", home);
			asOwner = Lab.words(Tools.onPath("runuser", "Install util-linux, or run as another user than root."), "-u",
					"nobody", "--");
		}
		Path data = home.resolve("data");
		lab.run(asOwner, program("initdb"), "-D", data, "-U", USER, "--pwfile", passwordFile, "-A", "scram-sha-256",
				"-E", "UTF8", "--no-locale", "--no-sync");
		List<String> control = Lab.words(asOwner, program("pg_ctl"), "-D", data, "-w");
		lab.own(() -> lab.run(control, "-m", "immediate", "stop"));
		lab.run(control, "-o", "-h 127.0.0.1 -k '' -p " + this.port, "start");
	}

	Schema create(String name) throws IOException, InterruptedException {
		new Schema("postgres").sql("create database " + name);
		return new Schema(name);
	}

	private Path program(String name) {
		return Tools.find(name, List.of(this.programs), "It should be in " + this.programs + ".");
	}

	/**
	 * One database on the server.
	 */
	final class Schema implements Database {

		private final String name;

		private Schema(String name) {
			this.name = name;
		}

		@Override
		public Map<String, String> settings() {
			return Map.of("SPRING_DATASOURCE_URL",
					"jdbc:postgresql://127.0.0.1:" + Postgres.this.port + "/" + this.name, "SPRING_DATASOURCE_USERNAME",
					USER, "SPRING_DATASOURCE_PASSWORD", Postgres.this.password);
		}

		@Override
		public void addGreetings(String owner, String status, int count) throws IOException, InterruptedException {
			sql(Database.insertGreetings("gen_random_uuid()", owner, status, count));
			// What autovacuum would do within a minute, but amid the measurement.
			sql("vacuum analyze greeting");
		}

		String sql(String statement) throws IOException, InterruptedException {
			return client("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-c", statement).strip();
		}

		long count(String from) throws IOException, InterruptedException {
			return Long.parseLong(sql("select count(*) from " + from));
		}

		/**
		 * Makes a database with the same tables and indexes, and no rows.
		 */
		Schema emptyCopy(String name) throws IOException, InterruptedException {
			Schema copy = create(name);
			Path definitions = Postgres.this.lab.write("schema.sql", client("pg_dump", "--schema-only"));
			copy.client("psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-f", definitions);
			return copy;
		}

		private String client(String program, Object... arguments) throws IOException, InterruptedException {
			Map<String, String> connection = Map.of("PGHOST", "127.0.0.1", "PGPORT", String.valueOf(Postgres.this.port),
					"PGUSER", USER, "PGPASSWORD", Postgres.this.password, "PGDATABASE", this.name);
			return Postgres.this.lab.start(Lab.words(program(program), Lab.words(arguments)), connection)
				.await(Lab.COMMAND_LIMIT, 0);
		}

	}

}
