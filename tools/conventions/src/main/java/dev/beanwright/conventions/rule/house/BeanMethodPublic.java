package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

public record BeanMethodPublic(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (MethodDecl method : project.beanMethods()) {
			if (!method.isPublic() && method.overrides() == Match.NO) {
				reporter.add(method.site(), "", true, "The @Bean method " + method.name() + "() is not public.",
						this.remedies.forHiddenMethod(method));
			}
		}
	}

}
