package dev.beanwright.bench;

import java.time.Duration;
import java.util.List;

import picocli.CommandLine.Command;

/**
 * POST is measured with deliveries held back, then deliveries on the backlog that this
 * leaves, and then both at once, as in production.
 */
@Command(name = "post", description = "POST with a JWT, beside a plain Boot service; and deliveries.")
final class PostBenchmark extends Benchmark {

	private final Series yardstick = new Series();

	private final Series posts = new Series();

	private final Series deliveries = new Series();

	private final Series mixedPosts = new Series();

	private final Series mixedDeliveries = new Series();

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Postgres.Schema database = new Postgres(lab).create("service");
		Webhook webhook = lab.own(new Webhook(Duration.ZERO));
		Jwt jwt = Jwt.create(lab);
		Service service = Service.start(lab, database,
				Lab.words(List.of(webhook.arguments()), jwt.setting()).toArray(String[]::new));
		// The service greets the world as it starts.
		webhook.resetCount();
		// Last taken, first closed: the service would wait for held deliveries.
		lab.own(webhook::release);
		Postgres.Schema copy = database.emptyCopy("yardstick");
		Service plain = PlainService.build(lab).start(copy, jwt);
		Wrk plainPost = Wrk.greet(plain.api(), jwt.authorization());
		WarmUp.run(lab, report, List.of(plain), () -> plainPost.run(lab, WarmUp.STEP_SECONDS));
		Wrk post = Wrk.greet(service.api(), jwt.authorization());
		WarmUp.run(lab, report, List.of(service), () -> post.run(lab, WarmUp.STEP_SECONDS));
		webhook.await(database.count("greeting"));

		for (int round = 0; round < this.options.rounds; round++) {
			// The service's queue is emptied in each round too.
			copy.sql("truncate scheduled_tasks");
			this.yardstick.add(plainPost.run(lab, this.options.seconds).rate());
			oneAfterTheOther(lab, post, webhook, database);
			bothAtOnce(lab, post, webhook, database);
		}
		report.figure("Plain Boot, a second", this.yardstick);
		report.figure("POST alone, a second", this.posts);
		report.figure("Deliveries alone, a second", this.deliveries);
		report.figure("Both at once: POST, a second", this.mixedPosts);
		report.figure("Both at once: deliveries, a second", this.mixedDeliveries);
		report.atLeast("POST alone / plain Boot", this.posts.over(this.yardstick), PlainService.FLOOR);
		report.atLeast("Deliveries alone / POST alone", this.deliveries.over(this.posts), 1.0 / 2);
		report.figure("Both at once: deliveries / POST", this.mixedDeliveries.over(this.mixedPosts));
		long greetings = database.count("greeting");
		report.judge(greetings + " greetings, " + webhook.answered() + " deliveries, target one each",
				greetings == webhook.answered());
	}

	private void oneAfterTheOther(Lab lab, Wrk post, Webhook webhook, Postgres.Schema database) throws Exception {
		webhook.hold();
		this.posts.add(post.run(lab, this.options.seconds).rate());
		long total = database.count("greeting");
		long backlog = total - webhook.answered();
		long start = System.nanoTime();
		webhook.release();
		webhook.await(total);
		this.deliveries.add(backlog * 1e9 / (System.nanoTime() - start));
	}

	private void bothAtOnce(Lab lab, Wrk post, Webhook webhook, Postgres.Schema database) throws Exception {
		long before = webhook.answered();
		Load load = post.run(lab, this.options.seconds);
		this.mixedDeliveries.add((webhook.answered() - before) / load.seconds());
		this.mixedPosts.add(load.rate());
		webhook.await(database.count("greeting"));
	}

}
