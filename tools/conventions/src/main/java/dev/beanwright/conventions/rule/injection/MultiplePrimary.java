package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Objects;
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

	/** The declared type of one that the other has too. */
	private static Optional<Type> sharedType(Bean one, Bean other) {
		return Stream.concat(Stream.ofNullable(other.type()), Stream.ofNullable(one.type()))
			.filter((type) -> one.fits(type) == Match.YES && other.fits(type) == Match.YES)
			.findFirst();
	}

	private void report(Bean one, Bean other, Type type, @Nullable Site request, Reporter reporter) {
		List<Bean> pair = this.pairs.ordered(one, other);
		Bean earlier = pair.get(0);
		Bean later = pair.get(1);
		Match together = earlier.coexistsWith(later);
		if (!earlier.name().equals(later.name()) && !reporter.isSuppressedAt(earlier.site())) {
			// A jar may ask for the library's type that both are declared as.
			Severity unasked = (type.inProject() || !Objects.equals(one.type(), other.type())) ? Severity.ADVICE
					: Severity.WARNING;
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
