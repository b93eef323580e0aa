package dev.beanwright.conventions.rule.injection;

import java.util.regex.Pattern;

import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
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
						.forEach((annotation) -> report(field, annotation, reporter)));
			}
		}
	}

	private static boolean isSetAfterwards(VariableDecl field, Lombok lombok) {
		return field.has(Names.VALUE) && !lombok.isFinal(field) && MAY_BE_EMPTY.matcher(field.type().name()).matches();
	}

	private static void report(VariableDecl field, Annotation annotation, Reporter reporter) {
		boolean value = annotation.is(Names.VALUE);
		// The field's name, or a second injection into the field, can hide the loss.
		boolean hidden = !value
				&& (annotation.texts("value").contains(field.name()) || InjectionPoints.marker(field) != null);
		reporter.add(field.site(), annotation.toString(), !hidden,
				"Lombok does not copy " + annotation + " from '" + field.name() + "' to the constructor, so Spring "
						+ (value ? "looks for a bean of type " + field.type() + " instead."
								: "injects it unqualified."),
				"Add 'lombok.copyableAnnotations += " + annotation.type().name()
						+ "' to lombok.config, or write the constructor.");
	}

}
