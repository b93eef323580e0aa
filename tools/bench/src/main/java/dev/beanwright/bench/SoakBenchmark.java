package dev.beanwright.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The targets compare the end with the middle, when caches have filled.
 */
@Command(name = "soak", description = "Memory and the H2 file's size under a steady load.")
final class SoakBenchmark extends Benchmark {

	private static final int SAMPLES = 10;

	// A greeting takes about 250 bytes in the table and its indexes.
	private static final int MAX_BYTES_PER_GREETING = 2000;

	@Option(names = "--minutes", description = "Length of the soak.")
	int minutes = 10;

	@Option(names = "--rate", description = "Greetings a second. Each is posted, read and delivered.")
	int rate = 20;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		if (this.minutes < 1 || this.rate < 1) {
			throw new CannotMeasureException("--minutes and --rate must be at least 1.");
		}
		H2Database database = new H2Database(lab);
		Webhook webhook = lab.own(new Webhook(Duration.ZERO));
		Service service = Service.start(lab, database, webhook.arguments());
		// The service greets the world as it starts.
		webhook.resetCount();
		service.api().newUser(Api.USER);
		int step = this.minutes * 60 * this.rate / SAMPLES;
		List<Sample> samples = new ArrayList<>();
		long start = System.nanoTime();
		for (int index = 1; index <= SAMPLES; index++) {
			greet(service.api(), step);
			Sample sample = new Sample(index * step, service.liveHeapMegabytes(), service.residentMegabytes(),
					database.fileMegabytes());
			samples.add(sample);
			report.note("%d s: %s".formatted(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), sample));
		}
		Sample middle = samples.get(SAMPLES / 2 - 1);
		Sample last = samples.get(SAMPLES - 1);
		webhook.await(last.greetings());
		report.atMost("Live heap, end / middle", Series.of(last.heap() / middle.heap()), 1.1);
		report.atMost("Resident memory, end / middle", Series.of(last.resident() / middle.resident()), 1.1);
		report.atMost("File growth since the middle, bytes a greeting",
				Series.of((last.file() - middle.file()) * 1e6 / (last.greetings() - middle.greetings())),
				MAX_BYTES_PER_GREETING);
	}

	private void greet(Api api, int greetings) throws IOException, InterruptedException {
		String user = api.signIn(Api.USER);
		long start = System.nanoTime();
		for (int sent = 1; sent <= greetings; sent++) {
			api.get(Api.GREETINGS + "/" + api.greet(user), user);
			TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(sent) / this.rate - System.nanoTime());
		}
	}

	private record Sample(int greetings, double heap, double resident, double file) {

		@Override
		public String toString() {
			return "%d greetings, live heap %s MB, resident %s MB, file %s MB".formatted(this.greetings,
					Series.format(this.heap), Series.format(this.resident), Series.format(this.file));
		}

	}

}
