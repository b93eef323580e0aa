package dev.beanwright.conventions.rule.house;

import java.util.List;

import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.Tiers;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

public final class SupportBeanPlacement implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		Tiers tiers = project.tiers();
		Kinds kinds = new Kinds(reporter.style());
		for (MethodDecl bean : project.beanMethods()) {
			List<MethodDecl> served = tiers.consumers(bean)
				.stream()
				.flatMap((consumer) -> tiers.roots(consumer).stream())
				.distinct()
				.toList();
			if (served.size() == 1 && tiers.isTopLevel(bean) && !tiers.isUsedByOthers(bean)
					&& tiers.consumers(bean).stream().noneMatch((consumer) -> isSharedSupport(consumer, tiers))
					&& !standsAlone(bean, project, kinds) && bean.module().equals(served.get(0).module())
					&& Guard.of(bean.owner()).equals(Guard.of(served.get(0).owner()))) {
				MethodDecl top = served.get(0);
				reporter.add(bean.site(),
						bean.name() + " serves only " + top.name() + ", which is in " + top.owner() + ".",
						Cautions.move(bean, top.owner(), top.owner().toString(), project));
			}
		}
	}

	// Through a support that other classes use too, the bean serves them as well.
	private static boolean isSharedSupport(MethodDecl bean, Tiers tiers) {
		return !tiers.isTopLevel(bean) && (tiers.isUsedByOthers(bean)
				|| tiers.consumers(bean).stream().anyMatch((consumer) -> !consumer.owner().equals(bean.owner())));
	}

	/** Whether it has a reason to exist apart from its one known user. */
	private static boolean standsAlone(MethodDecl bean, Project project, Kinds kinds) {
		return kinds.isEntryPoint(bean) || kinds.isInInfrastructure(bean) || kinds.infrastructureType(bean).isPresent()
				|| bean.overrides() != Match.NO || project.isAutoConfiguration(bean.owner())
				|| !Roles.isStereotyped(bean.owner());
	}

}
