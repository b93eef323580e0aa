package dev.beanwright.conventions.rule;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.MethodDecl;

final class BeanMethodCall implements Check {

	@Override
	public void run(Project project, Findings findings) {
		for (BeanCall call : project.beanCalls()) {
			MethodDecl target = call.target();
			// Outside strict, a call that is also a bug is reported once, as the bug.
			if (findings.strict() || !UnproxiedBeanCall.buildsSecondObject(call, project)) {
				findings.add(call.site(), target.name(), true,
						call.caller().name() + " calls the @Bean method " + target.name() + "() directly.", fix(call));
			}
		}
		if (findings.settings().requiresLiteMode()) {
			project.configurations()
				.stream()
				.filter(Roles::isProxied)
				.forEach((type) -> findings.add(type.site(),
						type.name() + " is proxied, which only direct calls to @Bean methods need.",
						"Set proxyBeanMethods = false."));
		}
	}

	static String fix(BeanCall call) {
		String bean = "'" + call.target().returnType() + " " + Roles.beanNames(call.target()).get(0) + "'";
		if (call.caller().has(Names.BEAN)) {
			return "Add the parameter " + bean + " to " + call.caller().name() + "() and use that.";
		}
		return "Have " + bean + " injected, and pass it to " + call.caller().name() + ".";
	}

}
