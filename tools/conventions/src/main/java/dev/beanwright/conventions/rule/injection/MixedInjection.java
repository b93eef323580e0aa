package dev.beanwright.conventions.rule.injection;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;

public final class MixedInjection implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		project.members()
			.filter((member) -> member.has(Names.AUTOWIRED))
			.filter((member) -> member.has(Names.JAKARTA_RESOURCE)
					|| (Roles.readsJavax(member) && member.has(Names.JAVAX_RESOURCE)))
			.forEach((member) -> reporter.add(member.site(), "", Severity.ADVICE,
					"'" + member.name()
							+ "' has both @Autowired and @Resource. Only @Resource acts, and it goes by name first.",
					"Keep @Autowired to inject by type, or @Resource to inject by name."));
	}

}
