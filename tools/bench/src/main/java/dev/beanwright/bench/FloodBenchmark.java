package dev.beanwright.bench;

import java.io.IOException;
import java.net.URI;
import java.util.List;

import picocli.CommandLine.Command;

/**
 * Guesses at one name run into the lock-out. Guesses at ever new names never do, and keep
 * the hashing pool full.
 */
@Command(name = "flood", description = "Latency of calls with a token during a flood of wrong passwords.")
final class FloodBenchmark extends Benchmark {

	private static final int FLOOD_CONNECTIONS = 64;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Service service = Service.start(lab, new Postgres(lab).create("service"));
		Api api = service.api();
		String user = api.newUser(Api.USER);
		Wrk get = Wrk.get(api, Api.GREETINGS + "/" + api.greet(user), user);
		URI tokens = api.base().resolve("/api/tokens");
		String guess = Api.basic("admin", "wrong-password");
		List<Flood> floods = List.of(new Flood("one name", new Wrk(tokens, "POST", guess, "", "")),
				new Flood("many names", new Wrk(tokens, "POST", guess, "", Lab.resource("many-names.lua"))));
		WarmUp.run(lab, report, List.of(service), () -> {
			for (Flood flood : floods) {
				flood.warmUp(lab, get, WarmUp.STEP_SECONDS / 3);
			}
			get.run(lab, WarmUp.STEP_SECONDS / 3);
		});

		Series calm = new Series();
		for (int round = 0; round < this.options.rounds; round++) {
			calm.add(get.run(lab, this.options.seconds).p99Millis());
			for (Flood flood : floods) {
				flood.measure(lab, get, this.options.seconds);
			}
			// The next calm run must find the hashing pool empty.
			api.awaitSignIn(Api.USER);
		}
		report.figure("No flood, p99 in ms", calm);
		for (Flood flood : floods) {
			report.figure("Flood at " + flood.name + ", guesses a second", flood.rate);
			report.figure("Flood at " + flood.name + ", p99 in ms", flood.p99);
			report.atMost("Flood at " + flood.name + " / no flood", flood.p99.over(calm), 3);
		}
	}

	private record Flood(String name, Wrk guesses, Series rate, Series p99) {

		Flood(String name, Wrk guesses) {
			this(name, guesses, new Series(), new Series());
		}

		// A cold service sheds load, calls with a token included. A warm one must not.
		void warmUp(Lab lab, Wrk calls, int seconds) throws IOException, InterruptedException {
			Wrk.Running flood = this.guesses.start(lab, FLOOD_CONNECTIONS, seconds + 1);
			calls.start(lab, Wrk.CONNECTIONS, seconds).await().expect(200, 503);
			flood.await().expect(401, 429, 503);
		}

		void measure(Lab lab, Wrk calls, int seconds) throws IOException, InterruptedException {
			Wrk.Running flood = this.guesses.start(lab, FLOOD_CONNECTIONS, seconds + 1);
			this.p99.add(calls.run(lab, seconds).p99Millis());
			this.rate.add(flood.await().expect(401, 429, 503).rate());
		}

	}

}
