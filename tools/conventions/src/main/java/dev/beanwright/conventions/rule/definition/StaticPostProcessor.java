package dev.beanwright.conventions.rule.definition;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;

public final class StaticPostProcessor implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (MethodDecl method : project.beanMethods()) {
			Type type = method.returnType();
			boolean factory = type.is(Names.FACTORY_POST_PROCESSOR);
			if (!method.isStatic() && (factory || type.is(Names.BEAN_POST_PROCESSOR))) {
				reporter.add(method.site(), "", method.overrides() != Match.YES,
						method.name() + "() returns a " + (factory ? "bean factory" : "bean")
								+ " post-processor but is not static, so " + method.owner().name()
								+ " is built too early to be fully post-processed.",
						"Make the method static, and pass in what it needs as parameters.");
			}
		}
	}

}
