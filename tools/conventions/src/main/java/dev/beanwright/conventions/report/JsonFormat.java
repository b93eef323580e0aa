package dev.beanwright.conventions.report;

import java.util.List;
import java.util.Map;

/**
 * Reports as JSON: the checker's own form, and SARIF 2.1.0.
 */
public final class JsonFormat {

	private JsonFormat() {
	}

	public static String json(Report report) {
		List<Object> findings = Json.map(report.findings(),
				(finding) -> Json.object("rule", finding.rule(), "severity", finding.severity(), "path", finding.path(),
						"line", finding.line(), "message", finding.message(), "fix", finding.fix(), "fixable",
						finding.fixable()));
		List<Object> skipped = Json.map(report.skipped().entrySet(),
				(file) -> Json.object("path", file.getKey(), "reason", file.getValue()));
		return Json.write(Json.object("findings", findings, "skipped", skipped, "unread", report.unread(), "notes",
				report.notes()));
	}

	/** Takes each rule's summary by its id, and the path from the repository's root. */
	public static String sarif(Report report, Map<String, String> rules, String prefix) {
		return sarif(report,
				rules.entrySet()
					.stream()
					.map((rule) -> new RuleText(rule.getKey(), rule.getValue(), rule.getValue(), rule.getValue()))
					.toList(),
				prefix);
	}

	/** Takes the rules in full, and the path from the repository's root. */
	public static String sarif(Report report, List<RuleText> rules, String prefix) {
		return new Sarif(prefix).write(report, rules);
	}

}
