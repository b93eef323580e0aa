package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value;

public record BeanNameLiteral(Remedies remedies) implements Check {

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

	private void check(Declaration declaration, Annotation annotation, Reporter reporter) {
		for (Value value : annotation.values("value", "name")) {
			String name = value.identity();
			if (value.isLiteral() && !name.isEmpty()) {

				reporter.add(declaration.site().at(annotation.line()), annotation + " " + name, true,
						annotation + " has the name \"" + name + "\" as a string literal.",
						this.remedies.forLiteral(declaration, annotation, name));
			}
		}
	}

}
