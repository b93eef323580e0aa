package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value;

public final class BeanNameLiteral implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		project.declarations()
			// On an annotation type, the literal is the one definition of the name.
			.filter((declaration) -> !(declaration instanceof TypeDecl type && type.isInterface()))
			.forEach((declaration) -> declaration.annotations()
				.stream()
				.filter((annotation) -> annotation.is(Names.BEAN, Names.QUALIFIER))
				.forEach((annotation) -> check(declaration, annotation, reporter)));
	}

	private static void check(Declaration declaration, Annotation annotation, Reporter reporter) {
		for (Value value : annotation.values("value", "name")) {
			String name = value.identity();
			if (value.isLiteral() && !name.isEmpty()) {
				boolean redundant = annotation.is(Names.BEAN) && name.equals(declaration.name());
				reporter.add(declaration.site().at(annotation.line()), annotation + " " + name, true,
						annotation + " has the name \"" + name + "\" as a string literal.",
						"Declare a constant " + Wording.constant(name) + " beside the bean and use it here"
								+ (redundant ? ", or leave the name out: it is the method's." : "."));
			}
		}
	}

}
