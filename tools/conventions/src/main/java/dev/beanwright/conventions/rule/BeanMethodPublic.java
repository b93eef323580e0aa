package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

final class BeanMethodPublic implements Check {

	@Override
	public void run(Project project, Findings findings) {
		for (MethodDecl method : project.beanMethods()) {
			if (!method.isPublic() && method.overrides() == Match.NO) {
				findings.add(method.site(), "The @Bean method " + method.name() + "() is not public.",
						"Make it public.");
			}
		}
	}

}
