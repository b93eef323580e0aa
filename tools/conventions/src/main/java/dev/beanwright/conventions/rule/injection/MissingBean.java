package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type.Form;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class MissingBean implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			if (application.module().holdsTests() || application.mayBeAltered()) {
				continue;
			}
			Shortages shortages = new Shortages(project, application);
			Set<List<Object>> served = application.choices()
				.stream()
				.map((choice) -> List.<Object>of(choice.consumer(), choice.point()))
				.collect(Collectors.toSet());
			for (Bean consumer : application.beans().stream().filter(MissingBean::isMade).toList()) {
				shortages.ofAnnotations(consumer)
					.forEach((shortage) -> report(consumer, shortage, reporter.forStartOf(application)));
				consumer.points()
					.stream()
					.filter((point) -> isDemanded(consumer, point))
					.flatMap((point) -> shortages.of(consumer, point, served.contains(List.of(consumer, point)))
						.stream())
					.forEach((shortage) -> report(consumer, shortage, reporter.forStartOf(application)));
			}
		}
	}

	// A condition is often there to ask whether the bean's needs are met.
	private static boolean isMade(Bean consumer) {
		TypeDecl registered = consumer.registeredClass();
		return (registered == null || !registered.isAbstract()) && consumer.guard()
			.others()
			.stream()
			.allMatch((condition) -> condition.contains("ConditionalOnMissingBean"));
	}

	private static boolean isDemanded(Bean consumer, InjectionPoint point) {

		if (point.variable().method() != null && consumer.kind() == Kind.XML) {
			// XML may set the same property, or choose another constructor.
			return false;
		}
		boolean passed = consumer.mayBePassed(point)
				|| (point.timing() == Timing.CONSTRUCTION && isOverloaded(consumer.method()));
		return point.required() && point.type().form() == Form.CLASS && !passed;
	}

	private static boolean isOverloaded(@Nullable MethodDecl method) {
		return method != null && Roles.beanMethods(method.owner())
			.stream()
			.filter((other) -> other.name().equals(method.name()))
			.count() > 1;
	}

	private static void report(Bean consumer, Shortage shortage, Reporter reporter) {
		reporter.add(shortage.site(), shortage.detail(),
				shortage.certain() && consumer.guard().isAlways() && consumer.isEager(), shortage.message(),
				shortage.fix());
	}

}
