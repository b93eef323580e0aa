package dev.beanwright.conventions.rule.house;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public record ConfigInjection(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (TypeDecl type : project.configurations()) {
			Set<String> needed = reporter.strict() ? Set.of() : neededByOverrides(type);
			for (VariableDecl field : type.fields()) {
				boolean marked = InjectionPoints.marker(field) != null || Lombok.hasInjectedSetter(field);
				if (marked && !field.isStatic() && !needed.contains(field.name())) {
					report(field, "a field", reporter);
				}
			}
			for (VariableDecl argument : InjectionPoints.constructorArguments(type)) {
				MethodDecl constructor = argument.method();
				if (!needed.contains(argument.name()) && !flowsInto(needed, constructor, argument)
						&& (constructor != null || InjectionPoints.marker(argument) == null)) {
					report(argument, (constructor != null) ? "its constructor" : "Lombok's constructor", reporter);
				}
			}
			type.methods()
				.stream()
				.filter((method) -> isSetter(method, reporter.strict()))
				.forEach((setter) -> setter.parameters()
					.stream()
					.filter((parameter) -> !flowsInto(needed, setter, parameter))
					.forEach((parameter) -> report(parameter, setter.name() + "()", reporter)));
		}
	}

	private static boolean isSetter(MethodDecl method, boolean strict) {
		if (method.isStatic() || method.has(Names.BEAN) || (!strict && method.overrides() == Match.YES)) {
			return false;
		}
		// Import metadata comes only through its setter, so ImportAware is no match here.
		return InjectionPoints.marker(method) != null || (strict && method.owner()
			.inherits(
					"org\\.springframework\\..*\\." + Pattern.quote(method.name().replaceFirst("^set", "")) + "Aware"));
	}

	/**
	 * The fields that overriding methods use, since these cannot take more parameters.
	 */
	private static Set<String> neededByOverrides(TypeDecl type) {
		boolean unknownMethods = type.mayInheritUnseen();
		Set<String> needed = new HashSet<>(Set.of("super"));
		type.methods()
			.stream()
			.filter((method) -> method.overrides() == Match.YES || (unknownMethods && !method.has(Names.BEAN)
					&& !method.isPrivate() && InjectionPoints.marker(method) == null))
			.flatMap((method) -> BeanCall.withHelpers(method).stream())
			.forEach((method) -> needed.addAll(method.body().fields()));
		return needed;
	}

	private static boolean flowsInto(Set<String> targets, @Nullable MethodDecl method, VariableDecl parameter) {
		return method != null && targets.stream()
			.anyMatch((target) -> method.body().flows().getOrDefault(target, Set.of()).contains(parameter.name()));
	}

	private void report(VariableDecl variable, String way, Reporter reporter) {
		reporter.add(variable.site(), "", true,
				variable.owner().name() + " takes '" + variable.name() + "' through " + way + ".",
				this.remedies.forInjection(variable));
	}

}
