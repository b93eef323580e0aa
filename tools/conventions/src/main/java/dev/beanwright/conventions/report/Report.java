package dev.beanwright.conventions.report;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of a check.
 *
 * @param findings in order of path and line
 * @param skipped the reason for each file that could not be checked, by path
 * @param fileCount how many Java and Spring XML files there were
 * @param accepted how many findings a baseline or an earlier revision accounts for
 * @param unread how many source files there were in each language that is not read
 * @param notes what else the user should know, none of which fails a check
 */
public record Report(List<Finding> findings, SortedMap<String, String> skipped, int fileCount, int accepted,
		SortedMap<String, Integer> unread, List<String> notes) {

	public Report(List<Finding> findings, SortedMap<String, String> skipped, int fileCount, int accepted) {
		this(findings, skipped, fileCount, accepted, Collections.emptySortedMap(), List.of());
	}

	public boolean reaches(Severity threshold) {
		return this.findings.stream().anyMatch((finding) -> finding.severity().compareTo(threshold) >= 0);
	}

	public String summary() {
		String found = this.findings.isEmpty() ? "No findings" : count(count(Severity.ERROR), "error") + ", "
				+ count(count(Severity.WARNING), "warning") + " and " + count(Severity.ADVICE) + " advice";
		return found + " in " + count(this.fileCount, "file") + "."
				+ ((this.accepted > 0) ? " Left out as already known: " + this.accepted + "." : "")
				+ (this.skipped.isEmpty() ? "" : " Skipped: " + count(this.skipped.size(), "file") + ".")
				+ unreadSummary().map((text) -> " " + text).orElse("");
	}

	Optional<String> unreadSummary() {
		String files = this.unread.entrySet()
			.stream()
			.map((language) -> count(language.getValue(), language.getKey() + " file"))
			.collect(Collectors.joining(", "));
		return files.isEmpty() ? Optional.empty() : Optional.of("Not read: " + files + ".");
	}

	/** The notes, and how much was not read. */
	List<String> remarks() {
		return Stream.concat(this.notes.stream(), unreadSummary().stream()).toList();
	}

	private long count(Severity severity) {
		return this.findings.stream().filter((finding) -> finding.severity() == severity).count();
	}

	private static String count(long number, String noun) {
		return number + " " + noun + ((number != 1) ? "s" : "");
	}

}
