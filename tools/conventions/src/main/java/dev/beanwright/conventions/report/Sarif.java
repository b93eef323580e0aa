package dev.beanwright.conventions.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Writes SARIF 2.1.0, with every property that GitHub's code scanning requires.
 */
final class Sarif {

	private final Map<String, Integer> occurrences = new HashMap<>();

	private final String prefix;

	Sarif(String prefix) {
		this.prefix = prefix;
	}

	String write(Report report, List<RuleText> rules) {
		Object driver = Json.object("name", "beanwright-conventions", "rules", Json.map(rules, Sarif::rule));
		List<Object> notifications = new ArrayList<>(
				Json.map(report.skipped().entrySet(), (file) -> Json.object("level", "warning", "message",
						text("Skipped: " + file.getValue()), "locations", location(file.getKey(), 1, ""))));
		report.remarks().forEach((remark) -> notifications.add(Json.object("level", "note", "message", text(remark))));
		Object invocation = Json.object("executionSuccessful", true, "toolExecutionNotifications", notifications);
		Object run = Json.object("tool", Json.object("driver", driver), "invocations", List.of(invocation),
				"columnKind", "utf16CodeUnits", "results", Json.map(report.findings(), this::result));
		return Json.write(Json.object("$schema", "https://json.schemastore.org/sarif-2.1.0.json", "version", "2.1.0",
				"runs", List.of(run)));
	}

	private static Object rule(RuleText rule) {
		return Json.object("id", rule.id(), "shortDescription", text(rule.summary()), "fullDescription",
				text(rule.reason()), "help", Json.object("text", rule.help(), "markdown", rule.help()));
	}

	private Object result(Finding finding) {
		return Json.object("ruleId", finding.rule(), "level",
				(finding.severity() != Severity.ADVICE) ? finding.severity() : "note", "message",
				text(finding.message() + " Fix: " + finding.advice()), "locations",
				location(finding.path(), finding.line(), finding.source()), "partialFingerprints",
				Json.object("beanwrightSubject/v1", fingerprint(finding)));
	}

	/**
	 * Like a baseline, it survives moved lines. GitHub's upload action adds its own
	 * beside it.
	 */
	private String fingerprint(Finding finding) {
		String key = finding.rule() + "|" + finding.path() + "|" + finding.subject();
		return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + ":"
				+ this.occurrences.merge(key, 1, Integer::sum);
	}

	/** The region is the line without the white space around it. */
	private Object location(String path, int line, String source) {
		String uri = URLEncoder.encode(this.prefix + path, StandardCharsets.UTF_8)
			.replace("+", "%20")
			.replace("%2F", "/");
		int start = source.length() - source.stripLeading().length() + 1;
		Object region = Json.object("startLine", line, "startColumn", start, "endLine", line, "endColumn",
				start + source.strip().length());
		return List.of(Json.object("physicalLocation",
				Json.object("artifactLocation", Json.object("uri", uri), "region", region)));
	}

	private static Object text(String text) {
		return Json.object("text", text);
	}

}
