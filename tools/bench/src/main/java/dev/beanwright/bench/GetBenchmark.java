package dev.beanwright.bench;

import java.io.IOException;
import java.util.List;

import picocli.CommandLine.Command;

@Command(name = "get", description = "GET of one greeting with a JWT, beside a plain Boot service.")
final class GetBenchmark extends Benchmark {

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Jwt jwt = Jwt.create(lab);
		Postgres.Schema database = new Postgres(lab).create("service");
		Service service = Service.start(lab, database, jwt.setting());
		Service plain = PlainService.build(lab).start(database, jwt);
		database.addGreetings(Api.USER, "DELIVERED", 10_000);
		Reader own = new Reader(service, jwt);
		Reader yardstick = new Reader(plain, jwt);
		WarmUp.run(lab, report, List.of(service), () -> own.get.run(lab, WarmUp.STEP_SECONDS));
		WarmUp.run(lab, report, List.of(plain), () -> yardstick.get.run(lab, WarmUp.STEP_SECONDS));
		for (int round = 0; round < this.options.rounds; round++) {
			yardstick.measure(lab);
			own.measure(lab);
		}
		yardstick.print("Plain Boot", report);
		own.print("GET", report);
		report.atLeast("GET / plain Boot", own.rate.over(yardstick.rate), PlainService.FLOOR);
	}

	private static final class Reader {

		private final Series rate = new Series();

		private final Series p99 = new Series();

		private final Series cpu = new Series();

		private final Service service;

		private final Wrk get;

		private Reader(Service service, Jwt jwt) throws IOException, InterruptedException {
			this.service = service;
			this.get = Wrk.get(service.api(), Api.GREETINGS + "/" + service.api().greet(jwt.authorization()),
					jwt.authorization());
		}

		private void measure(Lab lab) throws IOException, InterruptedException {
			double cpuBefore = this.service.cpuSeconds();
			Load load = this.get.run(lab, lab.options().seconds);
			this.cpu.add((this.service.cpuSeconds() - cpuBefore) * 1e6 / load.answers());
			this.rate.add(load.rate());
			this.p99.add(load.p99Millis());
		}

		private void print(String name, Report report) {
			report.figure(name + ", a second", this.rate);
			report.figure(name + ", p99 in ms", this.p99);
			report.figure(name + ", microseconds of the service's CPU", this.cpu);
		}

	}

}
