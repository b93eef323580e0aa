package dev.beanwright.conventions.rule.injection;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;

public final class PrimaryBeatsName implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			for (Choice choice : application.choices()) {
				InjectionPoint point = choice.point();
				if (choice.reason() == Reason.PRIMARY && point.qualifiers().isEmpty()) {
					choice.candidates()
						.stream()
						.filter((bean) -> !bean.isPrimary() && bean.names().contains(point.name()))
						.forEach((named) -> report(choice, named, reporter));
				}
			}
		}
	}

	private static void report(Choice choice, Bean named, Reporter reporter) {
		InjectionPoint point = choice.point();
		// A name that merely repeats the type may not be meant to pick a bean at all.
		boolean meant = !point.name().equalsIgnoreCase(point.type().simpleName());
		reporter.add(point.variable().site(), "", choice.certain() && meant,
				point.describe() + " is named after the bean " + named + ", but gets the primary bean "
						+ choice.chosen().get(0) + "." + Wording.doubt(choice.certain()),
				"Add @Qualifier to get '" + named.name() + "', or change the name if the primary bean is meant.");
	}

}
