package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class ConfigInheritance implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (TypeDecl type : project.types()) {
			if (type.has(Names.CONFIGURATION) || !Roles.isStereotyped(type)) {
				type.hierarchy()
					.stream()
					.skip(1)
					.filter((parent) -> parent.inProject() && !parent.isInterface() && Roles.isConfiguration(parent))
					.findFirst()
					.ifPresent((parent) -> reporter.add(type.site(),
							type.name() + " extends the configuration class " + parent.name() + ".",
							advice(type, parent)));
			}
		}
	}

	private static String advice(TypeDecl type, TypeDecl parent) {
		boolean template = parent.isAbstract() || parent.subtypes().size() > 1
				|| type.methods().stream().anyMatch((method) -> method.overrides() == Match.YES);
		return template ? parent.name()
				+ " is a template that its subclasses fill in, and is not the same without them. Weigh turning what varies into beans or settings that its @Bean methods take as parameters."
				: "Weigh an @Import of " + parent.name() + " instead. Its beans then need the conditions of "
						+ type.name() + ", and its members can no longer be used directly.";
	}

}
