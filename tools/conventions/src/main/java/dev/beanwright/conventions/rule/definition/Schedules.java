package dev.beanwright.conventions.rule.definition;

import java.util.List;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * The part of {@link InvalidDefinition} that reads {@code Scheduled} methods.
 */
final class Schedules {

	/** Never runs, but still counts as the method's one trigger. */
	private static final String DISABLED = "-";

	private Schedules() {
	}

	static void check(Application application, Reporter reporter) {
		boolean on = application.annotations("EnableScheduling").findAny().isPresent();
		application.implementations()
			.flatMap(TypeDecl::ownHierarchy)
			.flatMap((type) -> type.methods().stream())
			.forEach((method) -> method.mergedAnnotations()
				.stream()
				.filter((annotation) -> annotation.is(Names.SCHEDULED))
				.forEach((annotation) -> check(method, annotation, on, reporter)));
	}

	private static void check(MethodDecl method, Annotation scheduled, boolean on, Reporter reporter) {
		Site site = method.site().at(scheduled.line());

		List<String> triggers = scheduled
			.constants("cron", "fixedDelay", "fixedDelayString", "fixedRate", "fixedRateString")
			.stream()
			.filter(Schedules::isTrigger)
			.toList();
		if (!method.parameters().isEmpty()) {
			reporter.add(site, "parameters", on,
					"Spring refuses @Scheduled on " + method.name() + "(), because it has parameters.",
					"Take them through the constructor.");
		}
		else if (scheduled
			.values("cron", "fixedDelay", "fixedDelayString", "fixedRate", "fixedRateString", "initialDelay",
					"initialDelayString")
			.isEmpty()) {
			reporter.add(site, "triggers", on, "Spring refuses a @Scheduled that does not say when to run.",
					"Give it a cron, a fixedDelay or a fixedRate.");
		}
		else if (triggers.size() > 1) {
			reporter.add(site, "triggers", on,
					"Spring refuses a @Scheduled with more than one of cron, fixedDelay and fixedRate.",
					"Keep one, or repeat the annotation.");
		}
		for (String cron : scheduled.texts("cron").stream().filter(Schedules::isTrigger).toList()) {
			if (scheduled.constants("initialDelay", "initialDelayString").stream().anyMatch(Schedules::isTrigger)) {
				reporter.add(site, "delay", on, "Spring refuses an initial delay beside a cron expression.",
						"Remove the delay.");
			}
			Cron.problem(cron)
				.filter((problem) -> !cron.equals(DISABLED))
				.ifPresent((problem) -> reporter.add(site, "cron", on,
						"Spring refuses the cron expression \"" + cron + "\": " + problem + ".",
						"Write six fields: second, minute, hour, day of the month, month and day of the week."));
		}
	}

	// What a placeholder or an expression gives is not known.
	private static boolean isTrigger(String value) {
		return !value.isEmpty() && !value.equals("-1") && !value.contains("$") && !value.contains("#{");
	}

}
