package dev.beanwright.bench;

import java.util.List;

import picocli.CommandLine.Command;

@Command(name = "get", description = "Authenticated GET of one greeting, beside pgbench with the same SQL.")
final class GetBenchmark extends Benchmark {

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Postgres.Schema database = new Postgres(lab).create("service");
		Service service = Service.start(lab, database);
		String user = service.api().newUser(Api.USER);
		String id = service.api().greet(user);
		database.addGreetings(Api.USER, "DELIVERED", 10_000);
		Wrk get = Wrk.get(service.api(), Api.GREETINGS + "/" + id, user);
		WarmUp.run(lab, report, List.of(service), () -> get.run(lab, WarmUp.STEP_SECONDS));

		Series yardstick = new Series();
		Series rate = new Series();
		Series p99 = new Series();
		Series cpu = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			yardstick.add(database.pgbench("get.sql", this.options.seconds, "-D", "id=" + id));
			double cpuBefore = service.cpuSeconds();
			Load load = get.run(lab, this.options.seconds);
			cpu.add((service.cpuSeconds() - cpuBefore) * 1e6 / load.answers());
			rate.add(load.rate());
			p99.add(load.p99Millis());
		}
		report.figure("pgbench, a second", yardstick);
		report.figure("GET, a second", rate);
		report.figure("GET, p99 in ms", p99);
		report.figure("GET, microseconds of the service's CPU", cpu);
		report.atLeast("GET / pgbench", rate.over(yardstick), 1.0 / 6);
	}

}
