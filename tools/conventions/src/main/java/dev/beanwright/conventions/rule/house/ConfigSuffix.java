package dev.beanwright.conventions.rule.house;

import java.util.List;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class ConfigSuffix implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		List<String> suffixes = reporter.style().suffixes();
		for (TypeDecl type : project.configurations()) {
			if (type.has(Names.CONFIGURATION) && suffixes.stream().noneMatch(type.name()::endsWith)
					&& !Roles.isApplication(type) && !project.isAutoConfiguration(type)
					&& type.withEnclosing().noneMatch((one) -> one.name().endsWith("AutoConfiguration"))) {
				reporter.add(type.site(),
						"The configuration class " + type.name() + " does not end in " + String.join(" or ", suffixes)
								+ ".",
						Cautions.rename(type, Wording.subject(type, reporter.style()) + suffixes.get(0), project));
			}
		}
	}

}
