package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.definition.UnproxiedBeanCall;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.MethodDecl;

public record BeanMethodCall(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (BeanCall call : project.beanCalls()) {
			MethodDecl target = call.target();
			// Outside strict, a call that is also a bug is reported once, as the bug.
			if (!Roles.runsBeforeBeans(call.caller().owner())
					&& (reporter.strict() || !UnproxiedBeanCall.warnsOf(call, project))) {
				reporter.add(call.site(), target.name(), true,
						call.caller().name() + " calls the @Bean method " + target.name() + "() directly.",
						this.remedies.forCall(call));
			}
		}
		if (reporter.style().requiresLiteMode()) {
			project.configurations()
				.stream()
				.filter(Roles::isProxied)
				.forEach((type) -> reporter.add(type.site(), "", true,
						type.name() + " is proxied, which only direct calls to @Bean methods need.",
						this.remedies.forProxiedClass(type)));
		}
	}

}
