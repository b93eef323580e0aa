package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Match;

public final class DependencyCycle implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			Environment environment = project.environment(application);
			BuildModule module = application.module();
			boolean refusesAll = application.isBoot()
					&& module.boot().map((boot) -> boot.isAtLeast(2, 6)).orElse(module.springVersion().orElse(7) >= 6)
					&& !project.allowsCycles(application);
			// Settings that come from a server, or an old Boot, may allow the rest.
			boolean surely = module.boot().isPresent()
					&& !UnresolvedPlaceholder.hasOutsideSettings(application, environment);
			Dependencies dependencies = new Dependencies(application, project);
			List<List<Need>> cycles = dependencies.cycles(Need::early);
			boolean eager = !environment.sets("spring.main.lazy-initialization", "true") && !application.mayBeAltered();
			cycles.forEach((cycle) -> report(cycle, eager, reporter));
			if (refusesAll) {
				Set<Bean> known = cycles.stream().flatMap(List::stream).map(Need::from).collect(Collectors.toSet());
				dependencies.cycles((need) -> !known.contains(need.from()))
					.forEach((cycle) -> report(cycle, eager && surely, reporter));
			}
		}
	}

	private static void report(List<Need> cycle, boolean sure, Reporter reporter) {
		List<Bean> beans = cycle.stream().map(Need::from).toList();
		Match together = beans.stream()
			.flatMap((one) -> beans.stream().map(one::coexistsWith))
			.reduce(Match.YES, Match::and);
		if (together == Match.NO || cycle.stream().anyMatch((need) -> reporter.isSuppressedAt(need.site()))) {
			return;
		}
		boolean early = cycle.stream().allMatch(Need::early);
		String path = cycle.stream()
			.map((need) -> "'" + need.to().name() + "' (" + need.site().location() + ")")
			.collect(Collectors.joining(", which needs "));
		reporter.add(
				cycle.get(0).site(), "", sure && together == Match.YES && beans.stream().anyMatch(Bean::isEager),
				"'" + beans.get(0)
					.name() + "' needs " + path + ". "
						+ (early ? "None of them can be made first" : "Boot refuses any cycle")
						+ ", so the application does not start." + Wording.doubt(together == Match.YES),
				"Move what they share into a bean of its own, or take one of them as @Lazy or through an ObjectProvider.");
	}

}
