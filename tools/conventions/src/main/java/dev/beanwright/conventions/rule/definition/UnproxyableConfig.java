package dev.beanwright.conventions.rule.definition;

import java.util.List;

import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class UnproxyableConfig implements Check {

	@Override
	public void run(Project project, Reporter reporter) {

		for (TypeDecl type : project.configurations()) {
			// An abstract class's mode counts only if no subclass is at hand to set its
			// own.
			if (!Roles.isProxied(type) || (type.isAbstract() && !project.runtimeClasses(type).isEmpty())) {
				continue;
			}
			List<MethodDecl> methods = Roles.allBeanMethods(type)
				.stream()
				.filter((method) -> !method.isStatic())
				.toList();
			if ((type.isFinal() || new Lombok(type).makesClassFinal())
					&& (!methods.isEmpty() || isAlwaysSubclassed(type, project))) {
				reporter.add(type.site(), type.name() + " is final, so Spring cannot subclass it and does not start.",
						"Make it a class that is not final" + orLite(type, project));
			}
			for (MethodDecl method : methods) {
				if (method.isPrivate() || method.isFinal()) {
					String modifier = method.isPrivate() ? "private" : "final";
					reporter.add(method.site(), "", !type.isAbstract(),
							"The @Bean method " + method.name() + "() is " + modifier
									+ ", so Spring cannot override it in " + type.name() + " and does not start.",
							"Remove '" + modifier + "'" + orLite(type, project));
				}
			}
		}
	}

	private static String orLite(TypeDecl type, Project project) {
		return project.beanCalls().stream().anyMatch((call) -> type.hierarchy().contains(call.target().owner())) ? "."
				: ", or set proxyBeanMethods = false on " + type.name() + ".";
	}

	// From 6.2, Spring spares a class with nothing to intercept, but only one that it is
	// handed.
	private static boolean isAlwaysSubclassed(TypeDecl type, Project project) {
		return type.module().hasSpringBefore(6, 2) || project.applications()
			.stream()
			.filter((application) -> !application.isLoose())
			.flatMap((application) -> application.ofType(type.type()).stream())
			.anyMatch((bean) -> type.equals(bean.definition()) && !bean.isRoot());
	}

}
