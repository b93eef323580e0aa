package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.Tiers;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public record SingleTopLevel(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		Kinds kinds = new Kinds(reporter.style());
		for (TypeDecl type : project.beanClasses()) {
			List<MethodDecl> tops = project.tiers()
				.topLevel(type)
				.stream()
				.filter((bean) -> (reporter.strict() || kinds.isEntryPoint(bean))
						&& !reporter.isSuppressedAt(bean.site()))
				.toList();
			List<List<MethodDecl>> groups = kinds.group(tops);
			if (groups.size() > 1) {
				reporter.add(type.site(), "", true,
						type.name() + " has " + groups.size()
								+ (reporter.strict() ? " top-level beans: " : " entry points: ")
								+ Wording.names(groups.stream().map((group) -> group.get(0)).toList()) + ".",
						split(type, groups, project.tiers(), reporter.style()));
			}
		}
	}

	private Remedy split(TypeDecl type, List<List<MethodDecl>> groups, Tiers tiers, HouseStyle style) {
		List<String> subject = Wording.words(Wording.subject(type, style));
		List<MethodDecl> staying = Collections.max(groups,
				Comparator.comparingDouble((group) -> likeness(subject, group.get(0))));
		List<MethodDecl> common = new ArrayList<>();
		Map<List<MethodDecl>, List<MethodDecl>> moves = new LinkedHashMap<>();
		groups.forEach((group) -> moves.put(group, new ArrayList<>(group)));
		for (MethodDecl bean : Roles.beanMethods(type).stream().filter((it) -> !tiers.isTopLevel(it)).toList()) {
			List<MethodDecl> roots = tiers.roots(bean);
			List<List<MethodDecl>> served = groups.stream()
				.filter((group) -> !Collections.disjoint(group, roots))
				.toList();
			if (!served.isEmpty()) {
				((served.size() > 1) ? common : Objects.requireNonNull(moves.get(served.get(0)))).add(bean);
			}
		}
		moves.remove(staying);
		return this.remedies.forCrowdedClass(type,
				moves.values()
					.stream()
					.map((beans) -> Map.entry(Wording.classFor(beans.get(0), style), beans))
					.toList(),
				common);
	}

	/** How well the class's name already describes this bean. */
	private static double likeness(List<String> subject, MethodDecl bean) {
		List<String> name = Wording.words(Names.capitalize(bean.name()));
		List<String> type = Wording.words(bean.returnType().simpleName());
		return subject.equals(name) ? Double.MAX_VALUE : subject.stream().filter(name::contains).count()
				+ subject.stream().filter(type::contains).count() / 2.0;
	}

}
