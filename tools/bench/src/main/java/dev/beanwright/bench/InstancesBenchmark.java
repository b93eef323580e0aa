package dev.beanwright.bench;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

import picocli.CommandLine.Command;

/**
 * Both instances run throughout. To measure one, the other gets no requests and its
 * webhook holds back its answers.
 */
@Command(name = "instances", description = "What a second instance on the same PostgreSQL adds.")
final class InstancesBenchmark extends Benchmark {

	private static final Duration SLOW_WEBHOOK = Duration.ofMillis(100);

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Postgres.Schema database = new Postgres(lab).create("service");
		Webhook firstHook = lab.own(new Webhook(SLOW_WEBHOOK));
		Webhook secondHook = lab.own(new Webhook(SLOW_WEBHOOK));
		Service first = Service.start(lab, database, firstHook.arguments());
		long connections = connections(database);
		Service second = Service.start(lab, database, secondHook.arguments());
		lab.own(secondHook::release);
		String user = first.api().newUser(Api.USER);
		String greeting = Api.GREETINGS + "/" + first.api().greet(user);
		Wrk firstGet = Wrk.get(first.api(), greeting, user);
		Wrk secondGet = Wrk.get(second.api(), greeting, user);
		WarmUp.run(lab, report, List.of(first, second),
				() -> rateOfBoth(lab, firstGet, secondGet, WarmUp.STEP_SECONDS));
		reads(lab, firstGet, secondGet, report);

		Series one = new Series();
		Series two = new Series();
		// Far more than two instances can deliver in all rounds.
		queueGreetings(database, 1000 * this.options.rounds * (this.options.seconds + 1));
		for (int round = 0; round < this.options.rounds; round++) {
			secondHook.hold();
			one.add(deliveryRate(firstHook, secondHook));
			secondHook.release();
			two.add(deliveryRate(firstHook, secondHook));
		}
		report.figure("Deliveries to a 100 ms webhook, one instance, a second", one);
		report.figure("Deliveries to a 100 ms webhook, two instances, a second", two);
		report.figure("Deliveries, two / one", two.over(one));
		report.figure("The second instance's resident memory, MB", Series.of(second.residentMegabytes()));
		report.note("Database connections: " + connections + " with one, " + connections(database) + " with two");
	}

	private void reads(Lab lab, Wrk first, Wrk second, Report report) throws Exception {
		Series one = new Series();
		Series two = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			one.add(first.run(lab, this.options.seconds).rate());
			two.add(rateOfBoth(lab, first, second, this.options.seconds));
		}
		report.figure("GET, one instance, a second", one);
		report.figure("GET, two instances, a second", two);
		report.figure("GET, two / one", two.over(one));
	}

	private static double rateOfBoth(Lab lab, Wrk first, Wrk second, int seconds) throws Exception {
		Wrk.Running one = first.start(lab, Wrk.CONNECTIONS / 2, seconds);
		Wrk.Running other = second.start(lab, Wrk.CONNECTIONS / 2, seconds);
		return one.await().expect(200).rate() + other.await().expect(200).rate();
	}

	private static void queueGreetings(Postgres.Schema database, int count) throws Exception {
		database.addGreetings("backlog", "DELIVERED", count);
		database.sql("""
				update greeting set status = 'PENDING', channel = 'hook' where owner = 'backlog';
				insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
				select 'deliver:hook', id, now(), false, 1 from greeting where owner = 'backlog';
				analyze""");
	}

	private double deliveryRate(Webhook first, Webhook second) throws InterruptedException {
		// Answers that were on their way belong to the run before.
		Thread.sleep(2 * SLOW_WEBHOOK.toMillis());
		long before = first.answered() + second.answered();
		TimeUnit.SECONDS.sleep(this.options.seconds);
		return (first.answered() + second.answered() - before) / (double) this.options.seconds;
	}

	private static long connections(Postgres.Schema database) throws Exception {
		return database.count("pg_stat_activity where application_name like '%JDBC%'");
	}

}
