package dev.beanwright.bench;

import java.util.List;

import picocli.CommandLine.Command;

/**
 * The token and the greeting come from another instance on the same database, as at a
 * deployment. So a cold instance has answered nothing but its probe when the load begins.
 */
@Command(name = "cold", description = "The first seconds after a fast start: reads, and ten times the connections.")
final class ColdBenchmark extends Benchmark {

	private static final List<String> IMAGE_OPTIONS = List.of("-XX:MaxRAMPercentage=60", "-XX:+UseCompressedOops",
			"-XX:TrimNativeHeapInterval=30000");

	private static final int COLD_SECONDS = 20;

	private static final int OVERLOAD_SECONDS = 10;

	private static final int WARM_UP_REQUESTS = 300_000;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		List<String> java = Lab.words(Tools.jdk("java"), this.options.jvmOptions);
		List<String> fastStart = Lab.words(java, IMAGE_OPTIONS, FastStart.train(lab, this.options.applicationJar()));
		Postgres.Schema database = new Postgres(lab).create("service");
		String user;
		try (Service plain = Service.launch(lab, database, Lab.words(java, "-jar", this.options.applicationJar()))) {
			user = plain.api().newUser(Api.USER);
			String path = Api.GREETINGS + "/" + plain.api().greet(user);
			database.addGreetings(Api.USER, "DELIVERED", 10_000);
			Wrk warmGet = Wrk.get(plain.api(), path, user);
			warmUp(lab, report, plain, warmGet);
			Series warm = new Series();
			Series cold = new Series();
			for (int round = 0; round < this.options.rounds; round++) {
				warm.add(warmGet.run(lab, this.options.seconds).rate());
				try (Service service = Service.launch(lab, database, fastStart)) {
					cold.add(Wrk.get(service.api(), path, user).run(lab, COLD_SECONDS).rate());
				}
			}
			report.figure("The plain jar when warm, GET a second", warm);
			report.figure("The first " + COLD_SECONDS + " seconds, GET a second", cold);
			report.figure("Cold / warm", cold.over(warm));
			try (Service service = Service.launch(lab, database, fastStart)) {
				compareWarm(lab, report, service, Wrk.get(service.api(), path, user), warmGet);
			}
		}
		overload(lab, report, fastStart, database, user);
	}

	// Until code has reached the fast start's thresholds, a quiet compiler proves
	// nothing.
	private static void warmUp(Lab lab, Report report, Service service, Wrk get) throws Exception {
		long answers = 0;
		int seconds = 0;
		while (answers < WARM_UP_REQUESTS) {
			answers += get.run(lab, WarmUp.STEP_SECONDS).answers();
			seconds += WarmUp.STEP_SECONDS;
		}
		report.note("The first %,d requests: %d s".formatted(answers, seconds));
		WarmUp.run(lab, report, List.of(service), () -> get.run(lab, WarmUp.STEP_SECONDS));
	}

	// What the fast start's compiler options cost in the long run.
	private void compareWarm(Lab lab, Report report, Service service, Wrk get, Wrk plainGet) throws Exception {
		warmUp(lab, report, service, get);
		Series plain = new Series();
		Series fast = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			plain.add(plainGet.run(lab, this.options.seconds).rate());
			fast.add(get.run(lab, this.options.seconds).rate());
		}
		report.figure("Both warm: fast start / plain jar", fast.over(plain));
	}

	private void overload(Lab lab, Report report, List<String> fastStart, Postgres.Schema database, String user)
			throws Exception {
		Series accepted = new Series();
		Series refused = new Series();
		Series acceptedP99 = new Series();
		Series refusedP99 = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			database.sql("truncate scheduled_tasks");
			try (Service service = Service.launch(lab, database, fastStart)) {
				Load load = Wrk.greet(service.api(), user)
					.timeEachStatus(lab, 10 * Wrk.CONNECTIONS, OVERLOAD_SECONDS)
					.expect(201, 503);
				accepted.add(load.rateOf(201));
				refused.add(load.rateOf(503));
				acceptedP99.add(load.p99MillisOf(201));
				refusedP99.add(load.p99MillisOf(503));
			}
		}
		report.atLeast("Cold and overloaded, 201s a second", accepted, 1);
		report.atLeast("Cold and overloaded, 503s a second", refused, 1);
		report.atMost("p99 of the 201s, ms", acceptedP99, 1000);
		report.figure("p99 of the 503s, ms", refusedP99);
	}

}
