package dev.beanwright.conventions.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import dev.beanwright.toolsupport.LogLines;

/**
 * Reports as lines: for people, and as GitHub's workflow commands.
 */
public final class TextFormat {

	private static final int LONGEST_EXCERPT = 160;

	private TextFormat() {
	}

	public static String text(Report report) {
		return text(report, false);
	}

	/**
	 * The gravest findings come last, where a terminal and the end of a log show them.
	 */
	public static String text(Report report, boolean colour) {
		StringBuilder out = new StringBuilder();
		report.notes().forEach((note) -> out.append("Note: ").append(plain(note)).append("\n\n"));
		report.skipped().forEach((path, reason) -> out.append(skipped(path, reason)).append("\n\n"));
		List<Finding> findings = gravestLast(report.findings());
		findings.forEach((finding) -> out.append(text(finding, colour)).append("\n\n"));
		findings.stream()
			.collect(Collectors.groupingBy((finding) -> label(finding, colour), LinkedHashMap::new,
					Collectors.counting()))
			.forEach((label, count) -> out.append(String.format(Locale.ROOT, "%5d %s\n", count, label)));
		return out.append(report.summary()).append('\n').toString();
	}

	/** House rules, then bugs, each from the least severe to the most. */
	public static List<Finding> gravestLast(List<Finding> findings) {
		return findings.stream().sorted(Comparator.comparing(Finding::bug).thenComparing(Finding::severity)).toList();
	}

	public static String text(Finding finding) {
		return text(finding, false);
	}

	private static String text(Finding finding, boolean colour) {
		String source = plain(finding.source()).strip();
		String excerpt = (source.length() > LONGEST_EXCERPT) ? source.substring(0, LONGEST_EXCERPT) + "..." : source;
		return plain(finding.path()) + ":" + finding.line() + ": " + label(finding, colour) + "\n"
				+ ((finding.bug() && !excerpt.isEmpty()) ? "  | " + excerpt + "\n" : "") + "  "
				+ plain(finding.message()) + "\n  Fix: " + plain(finding.advice());
	}

	private static String label(Finding finding, boolean colour) {
		String style = switch (finding.severity()) {
			case ERROR -> "1;31";
			case WARNING -> "33";
			case ADVICE -> "36";
		};
		return (colour ? "\u001B[" + style + "m" + finding.severity() + "\u001B[0m" : finding.severity()) + " ["
				+ finding.rule() + "]";
	}

	public static String skipped(String path, String reason) {
		return plain(path + ": skipped, " + reason);
	}

	/**
	 * Names come from the code under review, and must not steer a terminal or a CI log.
	 */
	public static String plain(String text) {
		return LogLines.plain(text);
	}

	/** GitHub wants paths from the repository's root, which the prefix leads from. */
	public static String github(Report report, String prefix) {
		List<String> lines = new ArrayList<>();
		// GitHub shows only the first few annotations of each level.
		for (Finding finding : report.findings().stream().sorted(Comparator.comparing((one) -> !one.bug())).toList()) {
			String level = (finding.severity() != Severity.ADVICE) ? finding.severity().toString() : "notice";
			lines.add(LogLines.annotation(level, prefix + finding.path(), finding.line(), finding.rule(),
					finding.message() + "\nFix: " + finding.advice()));
		}
		report.skipped()
			.forEach((path, reason) -> lines.add(LogLines.annotation("warning", prefix + path, 0, "skipped", reason)));
		report.remarks().forEach((remark) -> lines.add(LogLines.annotation("notice", "", 0, "conventions", remark)));
		lines.add(report.summary());
		return String.join("\n", lines) + "\n";
	}

}
