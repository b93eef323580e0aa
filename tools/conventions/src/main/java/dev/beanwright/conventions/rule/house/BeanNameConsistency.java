package dev.beanwright.conventions.rule.house;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import javax.lang.model.SourceVersion;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

public final class BeanNameConsistency implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		// A qualifier that several beans share labels a group, and names none of them.
		Map<String, Set<String>> labelled = new HashMap<>();
		project.beanMethods()
			.forEach((method) -> qualifiers(method)
				.forEach((label) -> labelled.computeIfAbsent(label, (key) -> new HashSet<>()).add(method.name())));
		for (MethodDecl method : project.beanMethods()) {
			List<String> names = Roles.beanNames(method);
			if (method.overrides() != Match.NO || !names.stream().allMatch(Roles::isKnownName)) {
				continue;
			}
			if (!names.contains(method.name())) {
				report(method, "names its bean", names.get(0), reporter);
			}
			else {
				qualifiers(method).stream()
					.filter((label) -> !names.contains(label) && labelled.getOrDefault(label, Set.of()).size() == 1)
					.forEach((label) -> report(method, "has the qualifier", label, reporter));
			}
		}
	}

	private static List<String> qualifiers(MethodDecl method) {
		return method.annotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.QUALIFIER))
			.flatMap((annotation) -> annotation.texts("value").stream())
			.toList();
	}

	private static void report(MethodDecl method, String verb, String name, Reporter reporter) {
		boolean isQualifier = !Roles.beanNames(method).contains(name);
		reporter.add(method.site(), "The method " + method.name() + "() " + verb + " '" + name + "'.",
				isQualifier
						? "Weigh naming the bean '" + name + "' and dropping the qualifier. Whatever asks for '"
								+ method.name() + "' must then change too."
						: (SourceVersion.isName(name)
								&& method.owner().allMethods().noneMatch((other) -> other.name().equals(name)))
										? "Rename the method to " + name
												+ ", with its callers and overrides. The bean keeps its name."
										: "The method cannot take that name. Weigh renaming the bean, with '" + name
												+ "' as an alias for whatever asks for it.");
	}

}
