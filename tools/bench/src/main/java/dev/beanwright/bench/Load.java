package dev.beanwright.bench;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one run of wrk saw.
 *
 * @param seconds its length
 * @param medianMillis the median latency
 * @param p99Millis the 99th percentile of latency
 * @param broken requests that got no answer
 * @param statuses the number of answers for each status
 * @param p99MillisByStatus the 99th percentile for each status, if the run timed them
 * apart
 */
record Load(double seconds, double medianMillis, double p99Millis, long broken, Map<Integer, Long> statuses,
		Map<Integer, Double> p99MillisByStatus) {

	private static final Pattern RESULT = Pattern
		.compile("(?m)^result micros=(\\d+) p50=(\\d+) p99=(\\d+) broken=(\\d+)(.*)$");

	private static final Pattern STATUS = Pattern.compile("(\\d+)=(\\d+)");

	private static final Pattern STATUS_P99 = Pattern.compile("(?m)^status (\\d+) p99=(\\d+)$");

	static Load parse(String output) {
		Matcher result = RESULT.matcher(output);
		if (!result.find()) {
			throw new CannotMeasureException("wrk gave no result:\n" + output);
		}
		Map<Integer, Long> statuses = new TreeMap<>();
		STATUS.matcher(result.group(5))
			.results()
			.forEach((pair) -> statuses.merge(Integer.valueOf(pair.group(1)), Long.valueOf(pair.group(2)), Long::sum));
		Map<Integer, Double> p99s = new TreeMap<>();
		STATUS_P99.matcher(output)
			.results()
			.forEach((line) -> p99s.put(Integer.valueOf(line.group(1)), Long.parseLong(line.group(2)) / 1e3));
		return new Load(Long.parseLong(result.group(1)) / 1e6, Long.parseLong(result.group(2)) / 1e3,
				Long.parseLong(result.group(3)) / 1e3, Long.parseLong(result.group(4)), statuses, p99s);
	}

	/**
	 * Refuses a run with other answers: errors are cheap, and would pass for speed.
	 */
	Load expect(Integer... allowed) {
		if (this.broken > 0 || this.statuses.isEmpty() || !Set.of(allowed).containsAll(this.statuses.keySet())) {
			throw new CannotMeasureException("Expected the statuses %s, but got %s, and %d requests had no answer."
				.formatted(List.of(allowed), this.statuses, this.broken));
		}
		return this;
	}

	long answers() {
		return this.statuses.values().stream().mapToLong(Long::longValue).sum();
	}

	double rate() {
		return answers() / this.seconds;
	}

	double p99MillisOf(int status) {
		return this.p99MillisByStatus.getOrDefault(status, 0.0);
	}

	double rateOf(int status) {
		return this.statuses.getOrDefault(status, 0L) / this.seconds;
	}

}
