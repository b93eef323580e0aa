package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the faults for which Spring refuses a cron expression. What it does not
 * understand, such as the forms that Quartz added, passes.
 */
final class Cron {

	private static final Set<String> MACROS = Set.of("@yearly", "@annually", "@monthly", "@weekly", "@daily",
			"@midnight", "@hourly");

	private static final List<Field> FIELDS = List.of(new Field("second", 0, 59, "", ""),
			new Field("minute", 0, 59, "", ""), new Field("hour", 0, 23, "", ""),
			new Field("day of the month", 1, 31, "", "\\?|.*[LW].*"),
			new Field("month", 1, 12, "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC", ""),
			new Field("day of the week", 0, 7, "MON TUE WED THU FRI SAT SUN", "\\?|.*[L#].*|7-[0-7](/0*[1-9]\\d*)?"));

	private static final Pattern RANGE = Pattern.compile("(?:\\*|(\\d{1,9})(?:-(\\d{1,9}))?)(?:/0*[1-9]\\d*)?");

	private static final Pattern WORD = Pattern.compile("[A-Z]{3}");

	private Cron() {
	}

	static Optional<String> problem(String expression) {
		String text = expression.strip();
		String[] parts = text.toUpperCase(Locale.ROOT).split(" +", -1);
		if (MACROS.contains(text.toLowerCase(Locale.ROOT))) {
			return Optional.empty();
		}
		if (parts.length != FIELDS.size()) {
			return Optional.of("it has " + parts.length + ((parts.length != 1) ? " fields" : " field"));
		}
		return IntStream.range(0, parts.length)
			.filter((i) -> !Stream.of(parts[i].split(",", -1)).allMatch(FIELDS.get(i)::accepts))
			.mapToObj((i) -> "'" + parts[i] + "' is no " + FIELDS.get(i).name())
			.findFirst();
	}

	/**
	 * One of the six fields.
	 *
	 * @param name what it counts
	 * @param least its first value
	 * @param most its last value
	 * @param words what may stand for 1, 2 and so on
	 * @param otherForms a pattern for what it takes besides numbers
	 */
	private record Field(String name, int least, int most, String words, String otherForms) {

		boolean accepts(String written) {
			String item = inNumbers(written);
			Matcher range = RANGE.matcher(item);
			if (!this.otherForms.isEmpty() && item.matches(this.otherForms)) {
				return true;
			}
			if (!range.matches() || range.group(1) == null) {
				return range.matches();
			}
			int from = Integer.parseInt(range.group(1));
			int to = (range.group(2) != null) ? Integer.parseInt(range.group(2)) : from;
			return this.least <= from && from <= to && to <= this.most;
		}

		private String inNumbers(String item) {
			List<String> all = List.of(this.words.split(" "));
			return WORD.matcher(item)
				.replaceAll((word) -> all.contains(word.group()) ? String.valueOf(all.indexOf(word.group()) + 1)
						: word.group());
		}

	}

}
