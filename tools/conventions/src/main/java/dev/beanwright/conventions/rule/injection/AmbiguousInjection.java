package dev.beanwright.conventions.rule.injection;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Match;

public final class AmbiguousInjection implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			if (application.mayBeAltered()) {
				continue;
			}
			Managers.check(application, project, reporter);
			for (Choice choice : application.choices()) {
				InjectionPoint point = choice.point();
				if (choice.reason() == Reason.AMBIGUOUS && point.shape() == Shape.SINGLE
						&& !choice.consumer().mayBePassed(point) && !project.belongApart(choice.chosen())
						&& (choice.certain() || project.mayMeet(choice.chosen(), application))
						&& !mayBeDecidedElsewhere(point, application, project)) {
					report(choice, application, reporter.forStartOf(application));
				}
			}
		}
	}

	/**
	 * Whether a bean that is not known to be a candidate may be primary or have the name.
	 */
	private static boolean mayBeDecidedElsewhere(InjectionPoint point, Application application, Project project) {
		Set<Site> own = application.ofType(point.type()).stream().map(Bean::site).collect(Collectors.toSet());
		return expectsFromJar(point.name(), application)
				|| Stream.of("Primary", point.name(), Names.capitalize(point.name()))
					.anyMatch((word) -> project.unread().mentions(point.type().simpleName(), word))
				|| project.around(application)
					.flatMap((other) -> other.beans().stream())
					.anyMatch(
							(bean) -> (bean.isPrimary() || (bean.type() != null && bean.names().contains(point.name())))
									&& !own.contains(bean.site()) && bean.fits(point.type()) != Match.NO);
	}

	// XML that refers to a name which no source defines shows that a jar supplies it.
	private static boolean expectsFromJar(String name, Application application) {
		return application.named(name).isEmpty()
				&& application.xmlElements().anyMatch((element) -> XmlFile.references(element).contains(name));
	}

	// A lazy bean that nothing asks for is never made.
	private static boolean isMade(Bean bean, Application application) {
		return !bean.isSingleton() || bean.isEager()
				|| application.choices().stream().anyMatch((choice) -> choice.chosen().contains(bean));
	}

	private static void report(Choice choice, Application application, Reporter reporter) {
		InjectionPoint point = choice.point();
		// Auto-configuration can add a primary bean, but only of a library's type.
		boolean jarsMayDecide = application.isBoot() && !point.type().inProject()
				&& !point.type().name().startsWith("java")
				&& !(Shortages.LEFT_TO_APPLICATIONS.contains(point.type().name()) && application.isSettled());
		reporter.add(point.name().isEmpty() ? choice.consumer().site() : point.variable().site(), "",
				!isMade(choice.consumer(), application) ? Severity.ADVICE
						: Severity.of(choice.certain() && !jarsMayDecide),
				point.describe() + " takes one " + point.type() + ", but " + Wording.list(choice.chosen())
						+ " fit and nothing decides, so the injection fails."
						+ (jarsMayDecide ? " This holds unless a jar has a primary one."
								: Wording.doubt(choice.certain())),
				point.name().isEmpty() ? "Set the property with a ref, or mark one of the beans primary."
						: "Pick one with @Qualifier, or mark one @Primary.");
	}

}
