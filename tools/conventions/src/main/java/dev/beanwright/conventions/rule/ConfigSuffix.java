package dev.beanwright.conventions.rule;

import java.util.List;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.TypeDecl;

final class ConfigSuffix implements Check {

	@Override
	public void run(Project project, Findings findings) {
		List<String> suffixes = findings.settings().suffixes();
		for (TypeDecl type : project.configurations()) {
			if (type.has(Names.CONFIGURATION) && suffixes.stream().noneMatch(type.name()::endsWith)
					&& !Roles.isApplication(type) && !project.isAutoConfiguration(type)) {
				findings.add(type.site(),
						"The configuration class " + type.name() + " does not end in " + String.join(" or ", suffixes)
								+ ".",
						"Rename it to " + Wording.subject(type, findings.settings()) + suffixes.get(0) + ".");
			}
		}
	}

}
