package dev.beanwright.conventions.rule.house;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class ExternalBeanQualifier implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			for (Choice choice : application.choices()) {
				InjectionPoint point = choice.point();
				Bean bean = choice.chosen().get(0);
				MethodDecl method = bean.method();
				TypeDecl user = point.variable().owner();
				if (choice.reason() == Reason.NAME && point.qualifiers().isEmpty()
						&& !project.belongApart(choice.candidates())
						&& (method == null || !user.hierarchy().contains(method.owner()))) {
					reporter.add(point.variable().site(),
							point.describe() + " picks one of " + choice.candidates().size() + " beans of type "
									+ point.type() + " by its name alone.",
							(choice.candidates()
								.stream()
								.anyMatch((other) -> !other.equals(bean) && other.labels().contains(point.name()))
									|| !choice.certain()) ? "Weigh a @Qualifier for " + bean
											+ ". It fails where that bean is absent, and also matches others that carry the same qualifier."
											: "Add @Qualifier with a constant for the name of " + bean + ".");
				}
			}
		}
	}

}
