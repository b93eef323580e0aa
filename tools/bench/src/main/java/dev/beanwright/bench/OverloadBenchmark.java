package dev.beanwright.bench;

import java.util.List;

import picocli.CommandLine.Command;

@Command(name = "overload", description = "POST at ten times the connections, and the recovery from it.")
final class OverloadBenchmark extends Benchmark {

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Service service = Service.start(lab, new Postgres(lab).create("service"));
		Wrk post = Wrk.greet(service.api(), service.api().newUser(Api.USER));
		WarmUp.run(lab, report, List.of(service), () -> post.run(lab, WarmUp.STEP_SECONDS));

		Series before = new Series();
		Series accepted = new Series();
		Series refused = new Series();
		Series p99 = new Series();
		Series after = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			before.add(post.run(lab, this.options.seconds).rate());
			Load overload = post.start(lab, 10 * Wrk.CONNECTIONS, this.options.seconds).await().expect(201, 503);
			accepted.add(overload.rateOf(201));
			refused.add(overload.rateOf(503));
			p99.add(overload.p99Millis());
			// A second for the queue to empty. After it, one more 503 fails the run.
			post.start(lab, Wrk.CONNECTIONS, 1).await();
			after.add(post.run(lab, this.options.seconds).rate());
		}
		report.figure("Before, 201s a second", before);
		report.figure("Overloaded, 201s a second", accepted);
		report.atLeast("Overloaded, 503s a second", refused, 1);
		report.figure("Overloaded, p99 in ms", p99);
		report.atLeast("After / before", after.over(before), 0.8);
		report.figure("Live heap at the end, MB", Series.of(service.liveHeapMegabytes()));
	}

}
