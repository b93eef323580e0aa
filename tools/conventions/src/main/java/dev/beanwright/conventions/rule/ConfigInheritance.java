package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.TypeDecl;

final class ConfigInheritance implements Check {

	@Override
	public void run(Project project, Findings findings) {
		for (TypeDecl type : project.types()) {
			if (type.has(Names.CONFIGURATION) || !Roles.isStereotyped(type)) {
				type.hierarchy()
					.stream()
					.skip(1)
					.filter((parent) -> parent.inProject() && !parent.isInterface() && Roles.isConfiguration(parent))
					.findFirst()
					.ifPresent((parent) -> findings.add(type.site(),
							type.name() + " extends the configuration class " + parent.name() + ".",
							"Remove the inheritance, load " + parent.name()
									+ " by itself, and take its beans as @Bean parameters."));
			}
		}
	}

}
