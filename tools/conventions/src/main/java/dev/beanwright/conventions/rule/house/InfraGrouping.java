package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Tiers;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;

public final class InfraGrouping implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		Kinds kinds = new Kinds(reporter.style());
		for (Application application : project.applications()) {
			Map<String, List<Bean>> variants = new LinkedHashMap<>();
			for (Bean bean : application.beans()) {
				MethodDecl method = bean.method();
				if (method != null && method.overrides() != Match.YES
						&& !isPrivateSupport(method, project.tiers(), kinds)) {
					kinds.infrastructureType(method)
						.ifPresent((type) -> variants.computeIfAbsent(type, (key) -> new ArrayList<>()).add(bean));
				}
			}
			variants.forEach((type, beans) -> beans.forEach((bean) -> check(bean, beans, type, project, reporter)));
		}
	}

	// The rule on supporting beans wants such a bean where it is.
	private static boolean isPrivateSupport(MethodDecl bean, Tiers tiers, Kinds kinds) {
		return !tiers.isTopLevel(bean)
				&& tiers.roots(bean).stream().allMatch((top) -> kinds.infrastructureType(top).isEmpty());
	}

	private static void check(Bean bean, List<Bean> variants, String type, Project project, Reporter reporter) {
		Kinds kinds = new Kinds(reporter.style());
		List<MethodDecl> together = variants.stream()
			.filter((other) -> other.guard().equals(bean.guard()))
			.map((other) -> Objects.requireNonNull(other.method()))
			.toList();
		MethodDecl home = Collections.max(together,
				Comparator.comparing(kinds::isInInfrastructure)
					.thenComparingLong(
							(one) -> together.stream().filter((other) -> other.owner().equals(one.owner())).count()));
		MethodDecl method = Objects.requireNonNull(bean.method());
		if (!home.owner().equals(method.owner())) {
			reporter.add(method.site(),
					method.name() + " and " + home.name() + " (" + home.site().location() + ") are variants of "
							+ Type.simpleName(type) + " in different classes.",
					Cautions.move(method, home.owner(), home.owner().toString(), project));
		}
	}

}
