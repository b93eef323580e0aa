package dev.beanwright.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * One user owns nearly all rows, and a rare one only the oldest hundred, which alone have
 * failed. The pages of those are the ones that a wrong index makes slow.
 */
@Command(name = "history", description = "History pages at 1,000,000 rows beside 10,000, and the export of all.")
final class HistoryBenchmark extends Benchmark {

	private static final int SMALL = 10_000;

	private static final int LARGE = 1_000_000;

	private static final String RARE_USER = "rare";

	private static final int RARE_ROWS = 100;

	private static final int PAGE_SIZE = 50;

	@Option(names = "--h2", description = "Use the embedded database, not PostgreSQL.")
	boolean h2;

	@Override
	void measure(Lab lab, Report report) throws Exception {
		Postgres server = this.h2 ? null : new Postgres(lab);
		Service small = filled(lab, (server != null) ? server.create("small") : new H2Database(lab), SMALL);
		Service large = filled(lab, (server != null) ? server.create("large") : new H2Database(lab), LARGE);
		Map<String, Wrk> smallPages = pages(small.api(), SMALL);
		Map<String, Wrk> largePages = pages(large.api(), LARGE);
		WarmUp.run(lab, report, List.of(small, large), () -> {
			for (String page : smallPages.keySet()) {
				latency(lab, smallPages, page, 1);
				latency(lab, largePages, page, 1);
			}
		});
		for (String page : smallPages.keySet()) {
			Series smallLatency = new Series();
			Series largeLatency = new Series();
			for (int round = 0; round < this.options.rounds; round++) {
				smallLatency.add(latency(lab, smallPages, page, this.options.seconds));
				largeLatency.add(latency(lab, largePages, page, this.options.seconds));
			}
			report.figure(page + " at 10,000 rows, ms", smallLatency);
			report.figure(page + " at 1,000,000 rows, ms", largeLatency);
			report.atMost(page + ", large / small", largeLatency.over(smallLatency), 1.5);
		}
		export(large.api(), "csv", LARGE + 1, report);
		export(large.api(), "jsonl", LARGE, report);
		report.figure("Live heap at the end, MB", Series.of(large.liveHeapMegabytes()));
	}

	private static Service filled(Lab lab, Database database, int rows) throws Exception {
		try (Service empty = Service.start(lab, database)) {
			empty.api().newUser(Api.USER);
			empty.api().newUser(RARE_USER);
		}
		database.addGreetings(RARE_USER, "FAILED", RARE_ROWS);
		database.addGreetings(Api.USER, "DELIVERED", rows);
		return Service.start(lab, database);
	}

	private static Map<String, Wrk> pages(Api api, int rows) throws Exception {
		String first = Api.GREETINGS + "?limit=" + PAGE_SIZE;
		// Nine tenths of the history are newer than this.
		String deep = first + "&cursor=seq-" + rows / 10;
		Map<String, Wrk> pages = new LinkedHashMap<>();
		pages.put("A user's first page", fullPage(api, first, Api.USER));
		pages.put("A user's deep page", fullPage(api, deep, Api.USER));
		pages.put("A rare user's first page", fullPage(api, first, RARE_USER));
		pages.put("An admin's first page", fullPage(api, first, "admin"));
		pages.put("An admin's deep page", fullPage(api, deep, "admin"));
		pages.put("An admin's page of failures", fullPage(api, first + "&status=FAILED", "admin"));
		pages.put("A rare user's page of one channel", fullPage(api, first + "&channel=stdout", RARE_USER));
		return pages;
	}

	private static Wrk fullPage(Api api, String path, String account) throws Exception {
		String authorization = api.signIn(account);
		if (api.get(path, authorization).required("items").size() != PAGE_SIZE) {
			throw new CannotMeasureException(path + " is not a full page for " + account + ".");
		}
		return Wrk.get(api, path, authorization);
	}

	private static double latency(Lab lab, Map<String, Wrk> pages, String page, int seconds) throws Exception {
		return Objects.requireNonNull(pages.get(page)).start(lab, 1, seconds).await().expect(200).medianMillis();
	}

	private static void export(Api api, String format, int expectedLines, Report report) throws Exception {
		String user = api.signIn(Api.USER);
		long start = System.nanoTime();
		long lines = api.countLines(Api.GREETINGS + "/export?format=" + format, user);
		report.judge("Export as %s with %s: %d lines in %s s, target %d lines".formatted(format, Service.HEAP, lines,
				Series.format((System.nanoTime() - start) / 1e9), expectedLines), lines == expectedLines);
	}

}
