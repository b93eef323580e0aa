package dev.beanwright.bench;

import java.util.List;

import picocli.CommandLine.Command;

/**
 * The yardstick is PostgreSQL making as many rows by itself, under the same indexes.
 */
@Command(name = "import", description = "The import of 1,000,000 greetings from H2 into PostgreSQL.")
final class ImportBenchmark extends Benchmark {

	private static final int ROWS = 1_000_000;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Postgres server = new Postgres(lab);
		H2Database source = new H2Database(lab);
		Service.start(lab, source).close();
		source.addGreetings(Api.USER, "DELIVERED", ROWS);
		List<String> command = Lab.words(Tools.jdk("java"), Service.HEAP, this.options.jvmOptions, "-jar",
				this.options.applicationJar(), "import", source.folder());
		Series imports = new Series();
		Series inserts = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			Postgres.Schema target = server.create("target" + round);
			Child process = lab.start(command, target.settings());
			process.await(Lab.COMMAND_LIMIT, 0);
			imports.add(process.secondsSinceLaunch());
			long arrived = target.count("greeting");
			report.judge("Import with %s: %d rows, target %d".formatted(Service.HEAP, arrived, ROWS), arrived == ROWS);
			Postgres.Schema yardstick = target.emptyCopy("yardstick" + round);
			long start = System.nanoTime();
			yardstick.sql(Database.insertGreetings("gen_random_uuid()", Api.USER, "DELIVERED", ROWS));
			inserts.add((System.nanoTime() - start) / 1e9);
		}
		report.figure("Import, s", imports);
		report.figure("One insert within PostgreSQL, s", inserts);
		report.figure("Import / insert", imports.over(inserts));
	}

}
