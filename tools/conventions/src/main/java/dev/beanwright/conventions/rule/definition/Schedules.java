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
		long triggers = Stream.of("cron", "fixedDelay", "fixedDelayString", "fixedRate", "fixedRateString")
			.filter((name) -> scheduled.constants(name)
				.stream()
				.anyMatch((value) -> !value.isEmpty() && !value.equals("-")))
			.count();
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
		else if (triggers > 1
				&& !scheduled.constants("cron", "fixedDelayString", "fixedRateString").toString().contains("${")) {
			reporter.add(site, "triggers", on,
					"Spring refuses a @Scheduled with more than one of cron, fixedDelay and fixedRate.",
					"Keep one, or repeat the annotation.");
		}
		for (String written : scheduled.texts("cron")) {
			expressions(written).forEach((cron) -> Cron.problem(cron)
				.ifPresent((problem) -> reporter.add(site, "cron", on && cron.equals(written),
						"Spring refuses the cron expression \"" + cron + "\": " + problem + ".",
						"Write six fields: second, minute, hour, day of the month, month and day of the week.")));
		}
	}

	/** The expression itself, or those that the settings give its placeholder. */
	private Stream<String> expressions(String written) {
		Matcher placeholder = PLACEHOLDER.matcher(written);
		Stream<String> all = Stream.of(written);
		if (placeholder.matches()) {
			List<Setting> settings = this.environment.find(placeholder.group(1));
			all = settings.isEmpty() ? Stream.ofNullable(placeholder.group(2)) : settings.stream().map(Setting::value);
		}
		return all
			.filter((cron) -> !cron.isEmpty() && !cron.equals("-") && !cron.contains("$") && !cron.contains("#{"));
	}

}
