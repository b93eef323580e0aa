package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Qualifier;
import dev.beanwright.conventions.model.SpringNames;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class LombokDropsQualifier implements Check {

	/** What Spring gives a sole constructor empty, where it finds no beans. */
	private static final Pattern MAY_BE_EMPTY = Pattern.compile("java\\.util\\.(Collection|List|Set|Map|Optional)");

	@Override
	public void run(Project project, Reporter reporter) {
		for (TypeDecl type : project.types()) {
			// Spring does not call the constructor of an object that a @Bean method
			// makes.
			if (project.runtimeClasses(type).contains(type)) {
				Lombok lombok = new Lombok(type);
				lombok.injectedFields()
					.stream()
					.filter((field) -> !isSetAfterwards(field, lombok))
					.forEach((field) -> lombok.dropped(field)
						.forEach((annotation) -> report(field, annotation, project, reporter)));
			}
		}
	}

	private static boolean isSetAfterwards(VariableDecl field, Lombok lombok) {
		return field.has(Names.VALUE) && !lombok.isFinal(field) && MAY_BE_EMPTY.matcher(field.type().name()).matches();
	}

	/** The loss goes unnoticed where the constructor gets the right bean all the same. */
	private static Severity harm(VariableDecl field, Project project) {
		List<Qualifier> wanted = Qualifier.on(field);
		List<Choice> choices = project.choices()
			.filter((choice) -> choice.point().variable().equals(field) && choice.point().timing() != Timing.POPULATION)
			.toList();
		Predicate<Bean> right = (bean) -> wanted.stream().allMatch((qualifier) -> qualifier.matches(bean));
		// Among Boot's beans, the parameter's name picks what the qualifier would.
		if (choices.isEmpty()
				? SpringNames.contains(field.name())
						&& wanted.stream().allMatch((qualifier) -> qualifier.value().equals(field.name()))
				: choices.stream()
					.allMatch((choice) -> choice.chosen().stream().allMatch(right) || hasNoRival(choice))) {
			return Severity.ADVICE;
		}
		// A second injection, into the field, may put it right.
		return (InjectionPoints.marker(field) == null && choices.stream()
			.anyMatch((choice) -> choice.certain() && choice.candidates().stream().anyMatch(right))) ? Severity.ERROR
					: Severity.WARNING;
	}

	private static boolean hasNoRival(Choice choice) {
		return choice.point().type().inProject() && choice.candidates().size() == 1;
	}

	private static void report(VariableDecl field, Annotation annotation, Project project, Reporter reporter) {
		boolean value = annotation.is(Names.VALUE);
		reporter.add(field.site(), annotation.toString(), value ? Severity.ERROR : harm(field, project),
				"Lombok does not copy " + annotation + " from '" + field.name() + "' to the constructor, so Spring "
						+ (value ? "looks for a bean of type " + field.type() + " instead."
								: "injects it unqualified."),
				"Add 'lombok.copyableAnnotations += " + annotation.type().name()
						+ "' to lombok.config, or write the constructor."
						+ (value ? "" : " Check first that a bean has this qualifier."));
	}

}
