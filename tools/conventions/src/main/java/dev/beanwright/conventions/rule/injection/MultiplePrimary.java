package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Pairs;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class MultiplePrimary implements Check {

	private final Pairs pairs = new Pairs();

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			if (application.mayBeAltered()) {
				continue;
			}
			for (Choice choice : application.choices()) {
				if (choice.reason() == Reason.SEVERAL_PRIMARY && choice.point().shape() == Shape.SINGLE
						&& project.meet(choice.chosen().subList(0, 2), application)) {
					report(choice.chosen().get(0), choice.chosen().get(1), choice.point().type(),
							choice.point().variable().site(), reporter.forStartOf(application));
				}
			}
			List<Bean> primaries = application.beans().stream().filter(Bean::isPrimary).toList();
			for (int i = 1; i < primaries.size(); i++) {
				Bean later = primaries.get(i);
				primaries.subList(0, i)
					.forEach((earlier) -> sharedType(earlier, later)
						.filter((type) -> project.meet(List.of(earlier, later), application))
						.ifPresent((type) -> report(earlier, later, type, null, reporter.forStartOf(application))));
			}
		}
	}

	/**
	 * A type that both exist to provide, as opposed to one that they happen to implement.
	 */
	private static Optional<Type> sharedType(Bean one, Bean other) {
		List<Type> first = contracts(one.type());
		return contracts(other.type()).stream()
			.filter((type) -> one.fits(type) == Match.YES && (first.contains(type) || type.equals(other.type())))
			.findFirst()
			.or(() -> Optional.ofNullable(one.type()).filter((type) -> other.fits(type) == Match.YES));
	}

	// A class with a single interface stands for it, unless it only plugs into a library.
	private static List<Type> contracts(@Nullable Type type) {
		TypeDecl declaration = (type != null) ? type.declaration() : null;
		if (type == null || declaration == null || declaration.isInterface()) {
			return Stream.ofNullable(type).toList();
		}
		List<Type> parents = type.supertypes()
			.stream()
			.skip(1)
			.filter((it) -> !it.name().startsWith("java.lang."))
			.toList();
		boolean single = !parents.isEmpty() && parents.stream().allMatch((parent) -> parents.get(0).is(parent.name()));
		TypeDecl parent = single ? parents.get(0).declaration() : null;
		return (parent != null && parent.inProject() == declaration.inProject() && parent.isInterface())
				? List.of(type, parents.get(0)) : List.of(type);
	}

	private void report(Bean one, Bean other, Type type, @Nullable Site request, Reporter reporter) {
		List<Bean> pair = this.pairs.ordered(one, other);
		Bean earlier = pair.get(0);
		Bean later = pair.get(1);
		Match together = earlier.coexistsWith(later);
		if (!earlier.name().equals(later.name()) && !reporter.isSuppressedAt(earlier.site())) {
			// A jar may ask for a library's type, but not for one of the project's.
			Severity unasked = type.inProject() ? Severity.ADVICE : Severity.WARNING;
			Severity asked = (together != Match.YES) ? Severity.WARNING : Severity.ERROR;
			reporter.add(later.site(), "", (request != null) ? asked : unasked,
					"'" + later.name() + "' and " + earlier + " are both primary for " + type + ", so "
							+ ((request != null) ? "the injection at " + request.location()
									: "any request for one of them by type")
							+ " fails." + Wording.doubt(together == Match.YES),
					"Keep @Primary on one of them, and ask for the other with @Qualifier.");
		}
	}

}
