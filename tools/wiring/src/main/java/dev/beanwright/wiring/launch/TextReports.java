package dev.beanwright.wiring.launch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

import dev.beanwright.toolsupport.LogLines;
import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;

/**
 * Writes a judgement as lines: for people, and as GitHub's workflow commands.
 */
final class TextReports {

	private static final int MAX_EXAMPLES = 2;

	private TextReports() {
	}

	static String text(Judgement judgement) {
		List<String> lines = new ArrayList<>();
		for (Judgement.Entry entry : judgement.entries()) {
			String place = judgement.sources()
				.locate(entry.finding().place(), false)
				.map((found) -> found.file() + ((found.line() > 0) ? ":" + found.line() : "") + ": ")
				.orElse("");
			lines.add(place + entry.severity() + " [" + entry.finding().rule().id() + "]");
			entry.lines().forEach((line) -> lines.add("  " + line));
			lines.add("");
		}
		lines.addAll(summary(judgement));
		return join(lines);
	}

	static String github(Judgement judgement) {
		List<String> lines = new ArrayList<>();
		for (Judgement.Entry entry : judgement.entries()) {
			Place place = judgement.sources().locate(entry.finding().place(), true).orElse(new Place("", 0, ""));
			lines.add(LogLines.annotation(entry.severity(), place.file(), Math.max(1, place.line()),
					entry.finding().rule().id(), entry.lines().collect(Collectors.joining("\n"))));
		}
		lines.addAll(summary(judgement));
		return join(lines);
	}

	private static String join(List<String> lines) {
		return lines.stream().map((line) -> LogLines.plain(line) + "\n").collect(Collectors.joining());
	}

	private static List<String> summary(Judgement judgement) {
		Map<String, Set<String>> unverified = new TreeMap<>();
		Set<String> created = new TreeSet<>();
		for (Outcome outcome : judgement.starts().values()) {
			outcome.unverified()
				.forEach((reason, items) -> unverified.computeIfAbsent(reason, (key) -> new LinkedHashSet<>())
					.addAll(items));
			created.addAll(outcome.created());
		}
		List<String> lines = new ArrayList<>();
		if (!unverified.isEmpty()) {
			lines.add("Not verified (--format json names each):");
			unverified.forEach((reason, items) -> lines.add(String.format(Locale.ROOT, "%5d %s%s", items.size(), reason,
					(items.size() <= MAX_EXAMPLES) ? " (" + String.join("; ", items) + ")" : "")));
			lines.add("");
		}
		if (!created.isEmpty()) {
			lines.addAll(List.of("Created, since the definitions or the binding of settings need them: "
					+ String.join(", ", created), ""));
		}
		int width = judgement.starts()
			.keySet()
			.stream()
			.mapToInt(String::length)
			.reduce("Profiles".length(), Math::max);
		String row = "%-" + width + "s  %s";
		lines.add(row.formatted("Profiles", "Result"));
		judgement.starts().forEach((profiles, outcome) -> lines.add(row.formatted(profiles, result(outcome))));
		lines.add("What beans do when they are created, such as connecting to a database, was not tried.");
		return lines;
	}

	/** Sums up one start in a sentence or two. */
	static String result(Outcome outcome) {
		if (outcome.obstacle() != null) {
			return "Not judged: " + outcome.obstacle() + ".";
		}
		long errors = outcome.findings().stream().filter(Finding::error).count();
		List<String> variables = outcome.findings()
			.stream()
			.filter((finding) -> finding.rule() == Rule.UNSET_VARIABLE)
			.map(Finding::subject)
			.toList();
		String verdict = (errors > 0) ? "Would not start: " + errors + ((errors > 1) ? " errors." : " error.")
				: "Nothing found that would stop the start" + (variables.isEmpty() ? "."
						: ", if the deployment sets " + String.join(", ", variables) + ".");
		if (outcome.definitions() == 0) {
			return verdict + " The bean definitions could not be read, so there may be more.";
		}
		return verdict + " Read " + outcome.definitions() + " definitions, resolved " + outcome.injectionPoints()
				+ " injection points and references, left "
				+ outcome.unverified().values().stream().mapToInt(List::size).sum() + " not verified.";
	}

}
