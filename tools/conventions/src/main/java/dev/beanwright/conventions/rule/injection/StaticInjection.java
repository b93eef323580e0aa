package dev.beanwright.conventions.rule.injection;

import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;

public final class StaticInjection implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		project.members().filter((member) -> member.isStatic() && !member.has(Names.BEAN)).forEach((member) -> {
			Annotation marker = InjectionPoints.marker(member);
			// Other containers read the standard annotations too, and some do fill static
			// members.
			if (marker != null && (marker.is(Names.AUTOWIRED, Names.VALUE) || project.isManaged(member.owner()))) {
				reporter.add(member.site(), "'" + member.name() + "' is static, so Spring "
						+ (marker.is(Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE) ? "refuses its " : "ignores its ")
						+ marker + ".", "Remove 'static', and preferably take the value through the constructor.");
			}
		});
	}

}
