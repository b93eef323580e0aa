package dev.beanwright.wiring.launch;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;
import dev.beanwright.wiring.text.Json;

/**
 * Writes a judgement as JSON: in its own form, and as SARIF 2.1.0.
 */
final class JsonReports {

	private JsonReports() {
	}

	static String json(Judgement judgement) {
		List<JsonFinding> findings = judgement.entries().stream().map((entry) -> {
			Finding finding = entry.finding();
			Place place = judgement.sources().locate(finding.place(), false).orElse(null);
			return new JsonFinding(finding.rule().id(), entry.severity(), (place != null) ? place.file() : null,
					(place != null && place.line() > 0) ? place.line() : null, finding.subject(), finding.message(),
					finding.details(), finding.rule().fix(), entry.starts());
		}).toList();
		List<JsonStart> starts = new ArrayList<>();
		judgement.starts().forEach((profiles, outcome) -> {
			String verdict = outcome.fails() ? "fails" : "nothing-found";
			starts
				.add(new JsonStart(profiles, (outcome.obstacle() != null) ? "not-judged" : verdict, outcome.obstacle(),
						outcome.definitions(), outcome.injectionPoints(), outcome.unverified(), outcome.created()));
		});
		return Json.of(Map.of("findings", findings, "starts", starts)) + "\n";
	}

	static String sarif(Judgement judgement) {
		List<?> rules = Stream.of(Rule.values())
			.map((rule) -> Map.of("id", rule.id(), "shortDescription", text(rule.summary()), "fullDescription",
					text(rule.summary()), "help", text(rule.fix())))
			.toList();
		List<Object> notes = new ArrayList<>();
		judgement.starts()
			.forEach((profiles, outcome) -> notes.add(Map.of("level", (outcome.obstacle() != null) ? "error" : "note",
					"message", text(profiles + ": " + TextReports.result(outcome)))));
		boolean judged = judgement.starts().values().stream().allMatch((outcome) -> outcome.obstacle() == null);
		Object run = Map.of("tool", Map.of("driver", Map.of("name", "beanwright-verify", "rules", rules)),
				"invocations", List.of(Map.of("executionSuccessful", judged, "toolExecutionNotifications", notes)),
				"results", judgement.entries().stream().map((entry) -> result(entry, judgement.sources())).toList());
		return Json.of(Map.of("$schema", "https://json.schemastore.org/sarif-2.1.0.json", "version", "2.1.0", "runs",
				List.of(run))) + "\n";
	}

	private static Object result(Judgement.Entry entry, Sources sources) {
		Finding finding = entry.finding();
		// GitHub's code scanning refuses a result with no location.
		Place place = sources.locate(finding.place(), true).orElseGet(sources::application);
		String uri = URLEncoder.encode(place.file(), StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
		Object location = Map.of("artifactLocation", Map.of("uri", uri), "region",
				Map.of("startLine", Math.max(1, place.line())));
		UUID cause = UUID.nameUUIDFromBytes((finding.rule() + finding.subject()).getBytes(StandardCharsets.UTF_8));
		return Map.of("ruleId", finding.rule().id(), "level", entry.severity(), "message",
				text(entry.lines().collect(Collectors.joining("\n"))), "locations",
				List.of(Map.of("physicalLocation", location)), "partialFingerprints",
				Map.of("primaryLocationLineHash", cause + ":1"));
	}

	private static Object text(String text) {
		return Map.of("text", text);
	}

	record JsonFinding(String rule, String severity, @Nullable String path, @Nullable Integer line, String subject,
			String message, List<String> details, String fix, List<String> profiles) {
	}

	record JsonStart(String profiles, String verdict, @Nullable String reason, int definitions, int injectionPoints,
			Map<String, List<String>> notVerified, List<String> created) {
	}

}
