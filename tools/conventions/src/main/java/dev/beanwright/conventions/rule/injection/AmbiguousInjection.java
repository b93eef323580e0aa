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
import dev.beanwright.conventions.model.UnreadCode;
import dev.beanwright.conventions.model.XmlFile;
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
						&& !project.belongApart(choice.chosen()) && !expectsFromJar(point.name(), application)
						&& !mayBeDecidedUnread(point, project.unread())) {
					report(choice, outsideHelp(point, application, project), application, reporter);
				}
			}
		}
	}

	private static boolean mayBeDecidedUnread(InjectionPoint point, UnreadCode unread) {
		return Stream.of("Primary", point.name(), Names.capitalize(point.name()))
			.anyMatch((word) -> unread.mentions(point.type().simpleName(), word));
	}

	// XML that refers to a name which no source defines shows that a jar supplies it.
	private static boolean expectsFromJar(String name, Application application) {
		return application.named(name).isEmpty()
				&& application.xmlElements().anyMatch((element) -> XmlFile.references(element).contains(name));
	}

	/** Whether a bean that is not known to be a candidate would decide if it were one. */
	private static Match outsideHelp(InjectionPoint point, Application application, Project project) {
		Set<Site> own = application.ofType(point.type()).stream().map(Bean::site).collect(Collectors.toSet());
		return project.around(application)
			.flatMap((other) -> other.beans().stream())
			.filter((bean) -> (bean.isPrimary() || bean.names().contains(point.name())) && !own.contains(bean.site()))
			.map((bean) -> (bean.type() != null || bean.isPrimary()) ? bean.fits(point.type()) : Match.NO)
			.reduce(Match.NO, Match::or);
	}

	private static void report(Choice choice, Match help, Application application, Reporter reporter) {
		InjectionPoint point = choice.point();
		// Auto-configuration can add a primary or well-named bean, but only of a
		// library's type.
		boolean jarsMayDecide = application.isBoot() && !point.type().inProject()
				&& !point.type().name().startsWith("java")
				&& !Shortages.LEFT_TO_APPLICATIONS.contains(point.type().name());
		boolean certain = choice.certain() && help == Match.NO && !jarsMayDecide;
		String doubt = (choice.certain() && !certain)
				? " This holds unless a bean from elsewhere is primary or has that name." : Wording.doubt(certain);
		if (help != Match.YES || application.isWhole()) {
			reporter.add(point.name().isEmpty() ? choice.consumer().site() : point.variable().site(), "", certain,
					point.describe() + " takes one " + point.type() + ", but " + Wording.list(choice.chosen())
							+ " fit and nothing decides, so the injection fails." + doubt,
					point.name().isEmpty() ? "Set the property with a ref, or mark one of the beans primary."
							: "Pick one with @Qualifier, or mark one @Primary.");
		}
	}

}
