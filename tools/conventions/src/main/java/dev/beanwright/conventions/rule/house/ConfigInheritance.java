package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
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
							"Remove the inheritance, load " + parent.name()
									+ " by itself, and take its beans as @Bean parameters."));
			}
		}
	}

}
