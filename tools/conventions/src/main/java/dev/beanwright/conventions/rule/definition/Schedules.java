package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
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

	private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w.-]+)(?::([^${}]*))?}");

	/** Never runs, but still counts as the method's one trigger. */
	private static final String DISABLED = "-";

	private final Application application;

	private final Environment environment;

	Schedules(Application application, Environment environment) {
		this.application = application;
		this.environment = environment;
	}

	void report(Reporter reporter) {
		this.application.beans()
			.stream()
			.flatMap((bean) -> Stream.ofNullable(bean.implementation()))
			.flatMap((type) -> type.hierarchy().stream())
			.filter(TypeDecl::inProject)
			.flatMap((type) -> type.methods().stream())
			.forEach((method) -> method.mergedAnnotations()
				.stream()
				.filter((annotation) -> annotation.is(Names.SCHEDULED))
				.forEach((annotation) -> check(method, annotation, reporter)));
	}

	private void check(MethodDecl method, Annotation scheduled, Reporter reporter) {
		Site site = method.site().at(scheduled.line());
		boolean on = this.application.annotations("EnableScheduling").findAny().isPresent();
		List<String> triggers = scheduled
			.constants("cron", "fixedDelay", "fixedDelayString", "fixedRate", "fixedRateString")
			.stream()
			.filter(this::isAlwaysSet)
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
			reporter.add(site, "triggers", on && triggers.stream().noneMatch(PLACEHOLDER.asMatchPredicate()),
					"Spring refuses a @Scheduled with more than one of cron, fixedDelay and fixedRate.",
					"Keep one, or repeat the annotation.");
		}
		for (String written : scheduled.texts("cron")) {
			if (isAlwaysSet(written)
					&& scheduled.constants("initialDelay", "initialDelayString").stream().anyMatch(this::isAlwaysSet)) {
				reporter.add(site, "delay", on && !written.contains("$"),
						"Spring refuses an initial delay beside a cron expression.", "Remove the delay.");
			}
			values(written).filter((cron) -> isTrigger(cron) && !cron.equals(DISABLED))
				.forEach((cron) -> Cron.problem(cron)
					.ifPresent((problem) -> reporter.add(site, "cron", on && cron.equals(written),
							"Spring refuses the cron expression \"" + cron + "\": " + problem + ".",
							"Write six fields: second, minute, hour, day of the month, month and day of the week.")));
		}
	}

	private boolean isAlwaysSet(String written) {
		Matcher placeholder = PLACEHOLDER.matcher(written);
		boolean offByDefault = placeholder.matches() && placeholder.group(2) != null
				&& !isTrigger(placeholder.group(2));
		return !offByDefault && values(written).findAny().isPresent() && values(written).allMatch(Schedules::isTrigger);
	}

	/** The text itself, or what the settings give its placeholder. */
	private Stream<String> values(String written) {
		Matcher placeholder = PLACEHOLDER.matcher(written);
		if (!placeholder.matches()) {
			return Stream.of(written);
		}
		List<Setting> settings = this.environment.find(placeholder.group(1));
		return settings.isEmpty() ? Stream.ofNullable(placeholder.group(2)) : settings.stream().map(Setting::value);
	}

	private static boolean isTrigger(String value) {
		return !value.isEmpty() && !value.equals("-1") && !value.contains("$") && !value.contains("#{");
	}

}
