package dev.beanwright.conventions.report;

import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Reports as JSON: the checker's own form, and SARIF 2.1.0.
 */
public final class JsonFormat {

	private JsonFormat() {
	}

	public static String json(Report report) {
		List<Object> findings = map(report.findings(),
				(finding) -> object("rule", finding.rule(), "severity", finding.severity(), "path", finding.path(),
						"line", finding.line(), "message", finding.message(), "fix", finding.fix()));
		List<Object> skipped = map(report.skipped().entrySet(),
				(file) -> object("path", file.getKey(), "reason", file.getValue()));
		return write(object("findings", findings, "skipped", skipped));
	}

	/** Takes each rule's summary by its id, and the path from the repository's root. */
	public static String sarif(Report report, Map<String, String> rules, String prefix) {
		Object driver = object("name", "beanwright-conventions", "rules", map(rules.entrySet(),
				(rule) -> object("id", rule.getKey(), "shortDescription", text(rule.getValue()))));
		List<Object> results = map(report.findings(), (finding) -> result(finding, prefix));
		List<Object> skipped = map(report.skipped().entrySet(), (file) -> object("level", "warning", "message",
				text("Skipped: " + file.getValue()), "locations", location(prefix + file.getKey(), 1)));
		Object invocation = object("executionSuccessful", true, "toolExecutionNotifications", skipped);
		return write(object("version", "2.1.0", "runs", List
			.of(object("tool", object("driver", driver), "invocations", List.of(invocation), "results", results))));
	}

	private static Object result(Finding finding, String prefix) {
		return object("ruleId", finding.rule(), "level",
				(finding.severity() != Severity.ADVICE) ? finding.severity() : "note", "message",
				text(finding.message() + " Fix: " + finding.fix()), "locations",
				location(prefix + finding.path(), finding.line()), "partialFingerprints",
				object("subject/v1", finding.rule() + ":" + finding.path() + ":" + finding.subject()));
	}

	private static Object location(String path, int line) {
		String uri = URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
		return List.of(object("physicalLocation",
				object("artifactLocation", object("uri", uri), "region", object("startLine", line))));
	}

	private static Object text(String text) {
		return object("text", text);
	}

	private static <T> List<Object> map(Collection<T> items, Function<T, Object> mapper) {
		return items.stream().map(mapper).toList();
	}

	private static Object object(Object... namesAndValues) {
		Map<Object, Object> members = new LinkedHashMap<>();
		for (int i = 0; i < namesAndValues.length; i += 2) {
			members.put(namesAndValues[i], namesAndValues[i + 1]);
		}
		return members;
	}

	private static String write(Object document) {
		StringWriter out = new StringWriter();
		ObjectWriteContext indented = new ObjectWriteContext.Base() {

			@Override
			public PrettyPrinter getPrettyPrinter() {
				DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
				DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
					.withObjectNameValueSpacing(Separators.Spacing.AFTER)
					.withArrayEmptySeparator(""));
				return printer.withArrayIndenter(indenter).withObjectIndenter(indenter);
			}

		};
		try (JsonGenerator json = new JsonFactory().createGenerator(indented, out)) {
			write(document, json);
		}
		return out + "\n";
	}

	private static void write(Object value, JsonGenerator json) {
		if (value instanceof Map<?, ?> members) {
			json.writeStartObject();
			members.forEach((name, member) -> write(member, json.writeName(name.toString())));
			json.writeEndObject();
		}
		else if (value instanceof List<?> items) {
			json.writeStartArray();
			items.forEach((item) -> write(item, json));
			json.writeEndArray();
		}
		else if (value instanceof Integer number) {
			json.writeNumber(number);
		}
		else if (value instanceof Boolean flag) {
			json.writeBoolean(flag);
		}
		else {
			json.writeString(value.toString());
		}
	}

}
