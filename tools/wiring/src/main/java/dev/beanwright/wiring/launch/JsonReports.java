package dev.beanwright.wiring.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.toolsupport.Json;
import dev.beanwright.toolsupport.Sarif;
import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;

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
		return Json.COMPACT.write(Map.of("findings", findings, "starts", starts)) + "\n";
	}

	static String sarif(Judgement judgement) {
		Sarif sarif = new Sarif();
		Stream.of(Rule.values())
			.forEach((rule) -> sarif.addRule(rule.id(), rule.summary(), rule.summary(), rule.fix()));
		judgement.starts()
			.forEach((profiles, outcome) -> sarif.addNotification((outcome.obstacle() != null) ? "error" : "note",
					profiles + ": " + TextReports.result(outcome)));
		for (Judgement.Entry entry : judgement.entries()) {
			Finding finding = entry.finding();
			// GitHub's code scanning refuses a result with no location.
			Place place = judgement.sources().locate(finding.place(), true).orElseGet(judgement.sources()::application);
			sarif.addResult(finding.rule().id(), entry.severity(), entry.lines().collect(Collectors.joining("\n")),
					new Sarif.Location(place.file(), Math.max(1, place.line()), ""),
					finding.rule() + finding.subject());
		}
		boolean judged = judgement.starts().values().stream().allMatch((outcome) -> outcome.obstacle() == null);
		return Json.COMPACT.write(sarif.log("beanwright-verify", judged)) + "\n";
	}

	record JsonFinding(String rule, String severity, @Nullable String path, @Nullable Integer line, String subject,
			String message, List<String> details, String fix, List<String> profiles) {
	}

	record JsonStart(String profiles, String verdict, @Nullable String reason, int definitions, int injectionPoints,
			Map<String, List<String>> notVerified, List<String> created) {
	}

}
