package dev.beanwright.conventions.report;

import java.util.List;
import java.util.SortedMap;

/**
 * The result of a check.
 *
 * @param findings in order of path and line
 * @param skipped the reason for each file that could not be checked, by path
 * @param fileCount how many Java and Spring XML files there were
 * @param accepted how many findings a baseline or an earlier revision accounts for
 */
public record Report(List<Finding> findings, SortedMap<String, String> skipped, int fileCount, int accepted) {

	public boolean reaches(Severity threshold) {
		return this.findings.stream().anyMatch((finding) -> finding.severity().compareTo(threshold) >= 0);
	}

	public String summary() {
		String found = this.findings.isEmpty() ? "No findings" : count(count(Severity.ERROR), "error") + ", "
				+ count(count(Severity.WARNING), "warning") + " and " + count(Severity.ADVICE) + " advice";
		return found + " in " + count(this.fileCount, "file") + "."
				+ ((this.accepted > 0) ? " Left out as already known: " + this.accepted + "." : "")
				+ (this.skipped.isEmpty() ? "" : " Skipped: " + count(this.skipped.size(), "file") + ".");
	}

	private long count(Severity severity) {
		return this.findings.stream().filter((finding) -> finding.severity() == severity).count();
	}

	private static String count(long number, String noun) {
		return number + " " + noun + ((number != 1) ? "s" : "");
	}

}
