package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;

final class MixedInjection implements Check {

	@Override
	public void run(Project project, Findings findings) {
		project.members()
			.filter((member) -> member.has(Names.AUTOWIRED))
			.filter((member) -> member.has(Names.JAKARTA_RESOURCE)
					|| (Roles.readsJavax(member) && member.has(Names.JAVAX_RESOURCE)))
			.forEach((member) -> findings.add(member.site(),
					"'" + member.name()
							+ "' has both @Autowired and @Resource. Only @Resource acts, and it goes by name first.",
					"Keep @Autowired to inject by type, or @Resource to inject by name."));
	}

}
