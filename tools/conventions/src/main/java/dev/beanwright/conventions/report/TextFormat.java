package dev.beanwright.conventions.report;

/**
 * Reports as lines: for people, and as GitHub's workflow commands.
 */
public final class TextFormat {

	private TextFormat() {
	}

	public static String text(Report report) {
		StringBuilder out = new StringBuilder();
		report.findings().forEach((finding) -> out.append(text(finding)).append("\n\n"));
		report.skipped().forEach((path, reason) -> out.append(skipped(path, reason)).append("\n\n"));
		return out.append(report.summary()).append('\n').toString();
	}

	public static String text(Finding finding) {
		return plain(finding.path()) + ":" + finding.line() + ": " + finding.severity() + " [" + finding.rule()
				+ "]\n  " + plain(finding.message()) + "\n  Fix: " + plain(finding.fix());
	}

	public static String skipped(String path, String reason) {
		return plain(path + ": skipped, " + reason);
	}

	/**
	 * Names come from the code under review, and must not steer a terminal or a CI log.
	 */
	public static String plain(String text) {
		return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
	}

	/** GitHub wants paths from the repository's root, which the prefix leads from. */
	public static String github(Report report, String prefix) {
		StringBuilder out = new StringBuilder();
		for (Finding finding : report.findings()) {
			String level = (finding.severity() != Severity.ADVICE) ? finding.severity().toString() : "notice";
			out.append("::" + level + " file=" + property(prefix + finding.path()) + ",line=" + finding.line()
					+ ",title=" + finding.rule() + "::" + data(finding.message() + "\nFix: " + finding.fix()) + "\n");
		}
		report.skipped()
			.forEach((path, reason) -> out
				.append("::warning file=" + property(prefix + path) + ",title=skipped::" + data(reason) + "\n"));
		return out.append(report.summary()).append('\n').toString();
	}

	private static String data(String text) {
		return plain(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
	}

	private static String property(String text) {
		return data(text).replace(":", "%3A").replace(",", "%2C");
	}

}
