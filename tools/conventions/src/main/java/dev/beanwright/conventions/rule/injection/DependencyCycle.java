package dev.beanwright.conventions.rule.injection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Match;

public final class DependencyCycle implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {

			// Settings that come from a server, or an old Boot, may allow some cycles.
			boolean refusesAll = application.isBoot()
					&& application.module().boot().filter((boot) -> boot.isAtLeast(2, 6)).isPresent()
					&& !project.allowsCycles(application) && !project.hasOutsideSettings(application);
			Dependencies dependencies = new Dependencies(application);
			List<List<Need>> cycles = new ArrayList<>(dependencies.cycles(Need::early));

			if (refusesAll) {
				Set<Bean> known = cycles.stream().flatMap(List::stream).map(Need::from).collect(Collectors.toSet());
				cycles.addAll(dependencies.cycles((need) -> !known.contains(need.from())));
			}
			boolean eager = !project.environment(application).sets("spring.main.lazy-initialization", "true");
			cycles.stream()
				.filter((cycle) -> !application.mayBeAltered()
						&& project.meet(cycle.stream().map(Need::from).toList(), application))
				.forEach((cycle) -> report(cycle, eager, reporter.forStartOf(application)));
		}
	}

	private static void report(List<Need> cycle, boolean sure, Reporter reporter) {
		List<Bean> beans = cycle.stream().map(Need::from).toList();
		Match together = Bean.coexist(beans);
		if (cycle.stream().anyMatch((need) -> reporter.isSuppressedAt(need.site()))) {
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
