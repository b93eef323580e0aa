package dev.beanwright.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * One figure, taken once in each round.
 */
final class Series {

	private final List<Double> values = new ArrayList<>();

	static Series of(double... values) {
		Series series = new Series();
		Arrays.stream(values).forEach(series::add);
		return series;
	}

	void add(double value) {
		this.values.add(value);
	}

	double median() {
		List<Double> sorted = this.values.stream().sorted().toList();
		return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
	}

	/**
	 * Divides round by round, so that a slow minute of the machine cancels out.
	 */
	Series over(Series yardstick) {
		return of(IntStream.range(0, this.values.size())
			.mapToDouble((round) -> this.values.get(round) / yardstick.values.get(round))
			.toArray());
	}

	/**
	 * Gives the median, then the lowest and the highest value.
	 */
	@Override
	public String toString() {
		return (this.values.size() == 1) ? format(median()) : "%s (%s to %s)".formatted(format(median()),
				format(Collections.min(this.values)), format(Collections.max(this.values)));
	}

	/**
	 * Rounds to three digits, which is more than any of these figures can repeat.
	 */
	static String format(double value) {
		if (!Double.isFinite(value)) {
			throw new CannotMeasureException("A yardstick measured zero.");
		}
		BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
		return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
	}

}
