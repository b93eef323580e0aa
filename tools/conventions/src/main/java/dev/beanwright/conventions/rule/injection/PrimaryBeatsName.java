package dev.beanwright.conventions.rule.injection;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Use;

public final class PrimaryBeatsName implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			for (Choice choice : application.choices()) {
				InjectionPoint point = choice.point();
				if (!point.qualifiers().isEmpty() && choice.chosen().size() == 1) {
					checkPasted(choice, application, project, reporter);
				}
				else if (choice.reason() == Reason.PRIMARY && point.qualifiers().isEmpty()) {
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
		Bean primary = choice.chosen().get(0);
		// A primary bean with a condition of its own, or one that wraps the only other,
		// is there to stand in.
		if (!named.guard().implies(primary.guard()) || (choice.candidates().size() == 2
				&& primary.points().stream().anyMatch((own) -> named.fits(own.type()) == Match.YES))) {
			return;
		}
		// The name that Spring gives a class by default may not be meant to pick a bean.
		boolean meant = !point.name().equals(Names.decapitalize(point.type().simpleName()));
		reporter.add(point.variable().site(), "", meant ? Severity.WARNING : Severity.ADVICE,
				point.describe() + " is named after the bean " + named + ", but gets the primary bean " + primary + "."
						+ Wording.doubt(choice.certain()),
				"Add @Qualifier to get '" + named.name() + "', or change the name if the primary bean is meant.");
	}

	/**
	 * A qualifier that came with copied code still names the bean of the original class.
	 */
	private static void checkPasted(Choice choice, Application application, Project project, Reporter reporter) {
		MethodDecl user = choice.consumer().method();
		Bean foreign = choice.chosen().get(0);
		MethodDecl original = foreign.method();
		if (user == null || original == null
				|| Objects.equals(foreign.registeredClass(), choice.consumer().registeredClass())
				|| project.tiers()
					.consumers(original)
					.stream()
					.noneMatch((other) -> other.owner().equals(original.owner()))) {
			return;
		}
		for (Bean local : application.ofType(choice.point().type())) {
			MethodDecl method = local.method();
			if (method != null && method.owner().equals(user.owner()) && !method.equals(user) && !local.isPrimary()
					&& Objects.equals(local.type(), foreign.type()) && isUnused(local, method, project)
					&& !isNamedInText(local, application) && !project.tiers().consumers(user).contains(method)) {
				reporter.add(choice.point().variable().site(), "", false,
						choice.point().describe() + " takes " + foreign
								+ " from another class, and leaves this class's own '" + local.name() + "' unused.",
						"Qualify it with '" + local.name() + "' if that is meant, or remove the unused bean.");
			}
		}
	}

	/**
	 * Whether an expression, or an attribute in any XML namespace, has one of its names.
	 */
	private static boolean isNamedInText(Bean bean, Application application) {
		Stream<String> java = application.beans()
			.stream()
			.flatMap(UnresolvedPlaceholder::declarations)
			.flatMap((declaration) -> declaration.annotations().stream())
			.filter((annotation) -> annotation.is(Names.VALUE, Names.DEPENDS_ON))
			.flatMap((annotation) -> annotation.texts("value").stream());
		Stream<String> xml = application.xmlElements().flatMap((element) -> element.attributes().values().stream());
		Pattern name = Pattern.compile(
				bean.names().stream().map(Pattern::quote).collect(Collectors.joining("|", "(?<![\\w.])(", ")(?!\\w)")));
		return Stream.concat(java, xml).anyMatch(name.asPredicate());
	}

	private static boolean isUnused(Bean bean, MethodDecl method, Project project) {
		return project.tiers().consumers(method).isEmpty() && !project.tiers().isUsedByOthers(method)
				&& !project.unread().mentions(bean.name()) && !project.index().has(Use.CALL, method.name())
				&& project.index()
					.using(Use.STRING, bean.name())
					.allMatch((type) -> type.file().path().equals(method.file().path()));
	}

}
