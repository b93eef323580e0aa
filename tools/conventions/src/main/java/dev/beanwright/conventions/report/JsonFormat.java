package dev.beanwright.conventions.report;

import java.util.List;
import java.util.Map;

import dev.beanwright.toolsupport.Json;
import dev.beanwright.toolsupport.Sarif;

/**
 * Reports as JSON: the checker's own form, and SARIF 2.1.0.
 */
public final class JsonFormat {

	private JsonFormat() {
	}

	public static String json(Report report) {
		List<JsonFinding> findings = report.findings()
			.stream()
			.map((finding) -> new JsonFinding(finding.rule(), finding.severity(), finding.path(), finding.line(),
					finding.message(), finding.fix(), finding.fixable()))
			.toList();
		List<?> skipped = report.skipped()
			.entrySet()
			.stream()
			.map((file) -> Map.of("path", file.getKey(), "reason", file.getValue()))
			.toList();
		return Json.INDENTED.write(new JsonReport(findings, skipped, report.unread(), report.notes())) + "\n";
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
		Sarif sarif = new Sarif();
		rules.forEach((rule) -> sarif.addRule(rule.id(), rule.summary(), rule.reason(), rule.help()));
		report.skipped()
			.forEach((path, reason) -> sarif.addNotification("warning", "Skipped: " + reason,
					new Sarif.Location(prefix + path, 1, "")));
		report.remarks().forEach((remark) -> sarif.addNotification("note", remark));
		for (Finding finding : report.findings()) {
			sarif.addResult(finding.rule(),
					(finding.severity() != Severity.ADVICE) ? finding.severity().toString() : "note",
					finding.message() + " Fix: " + finding.advice(),
					new Sarif.Location(prefix + finding.path(), finding.line(), finding.source()),
					finding.rule() + "|" + finding.path() + "|" + finding.subject());
		}
		return Json.INDENTED.write(sarif.log("beanwright-conventions", true)) + "\n";
	}

	private record JsonReport(List<JsonFinding> findings, List<?> skipped, Map<String, Integer> unread,
			List<String> notes) {
	}

	private record JsonFinding(String rule, Severity severity, String path, int line, String message, String fix,
			boolean fixable) {
	}

}
