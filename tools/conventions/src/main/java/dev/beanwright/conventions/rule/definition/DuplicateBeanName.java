package dev.beanwright.conventions.rule.definition;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Pairs;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class DuplicateBeanName implements Check {

	private final Pairs pairs = new Pairs();

	@Override
	public void run(Project project, Reporter reporter) {
		project.beanClasses().forEach((type) -> checkOverloads(type, reporter));
		for (Application application : project.applications()) {
			boolean allowed = project.allowsOverriding(application);
			for (String name : application.names()) {
				List<Bean> beans = application.named(name);
				for (int i = 1; i < beans.size() && Roles.isKnownName(name); i++) {
					Bean later = beans.get(i);
					// What is passed over meets no other.
					beans.subList(0, passesOver(beans.get(0), later, application, allowed) ? 1 : i)
						.stream()
						.filter((earlier) -> !project.belongApart(List.of(earlier, later))
								&& project.meet(List.of(earlier, later), application))
						.forEach((earlier) -> check(name, earlier, later, application, allowed,
								reporter.forStartOf(application)));
				}
			}
		}
	}

	// Spring objects to these before it looks at any condition.
	private static void checkOverloads(TypeDecl type, Reporter reporter) {
		Annotation configuration = type.annotation(Names.CONFIGURATION);
		Set<String> seen = new HashSet<>();
		for (MethodDecl method : Roles.beanMethods(type)) {
			if (configuration != null && !configuration.isFalse("enforceUniqueMethods") && !seen.add(method.name())
					&& type.module().followsSpringFrom(6)) {
				reporter.add(method.site(), method.name(), true,
						type.name() + " has several @Bean methods named " + method.name()
								+ ", so Spring does not start.",
						"Merge them, and make the extra parameters optional. Under names of their own they would be separate beans.");
			}
		}
	}

	private void check(String name, Bean earlier, Bean later, Application application, boolean allowed,
			Reporter reporter) {
		Match together = earlier.coexistsWith(later);
		boolean replaceable = allowed || !application.isBoot();
		if ((together != Match.YES && !application.isWhole() && areRelated(earlier, later))
				|| isOneDefinition(earlier, later, application) || restates(earlier, later, replaceable)
				|| restates(later, earlier, replaceable) || reporter.isSuppressedAt(earlier.site())) {
			return;
		}

		boolean components = earlier.kind() == Kind.SCANNED && later.kind() == Kind.SCANNED;
		// Replacing a definition from XML is an old and documented way to customise.
		boolean starts = passesOver(earlier, later, application, allowed) || (!components
				&& (allowed || (!application.isBoot() && (later.kind() == Kind.XML || !application.isLoose()))));
		boolean inherited = earlier.site().equals(later.site());
		String outcome = starts ? "One silently replaces the other." : "Spring does not start"
				+ ((components || application.isBoot()) ? "." : ", or silently drops one of them.");
		List<Bean> pair = this.pairs.ordered(earlier, later);
		// Where Boot allows it, one class may well mean to replace the bean of another.
		Severity replaced = (together == Match.YES && looksAccidental(earlier, later)
				&& (!allowed || outermost(earlier).equals(outermost(later)))) ? Severity.WARNING : Severity.ADVICE;
		// A starter, or the settings that it fetches, may allow overriding.
		boolean sure = later.guard().isAlways() && (components || !application.module().usesForeignStarter());
		Severity refused = (together == Match.YES && sure) ? Severity.ERROR : Severity.WARNING;
		reporter.add(pair.get(1).site(), name, starts ? replaced : refused, "The bean name '" + name
				+ (inherited ? "' is given by both " + earlier.registeredClass() + " and " + later.registeredClass()
						: "' is also given at " + pair.get(0).site().location())
				+ ". " + outcome + Wording.doubt(together == Match.YES),
				starts ? "Weigh removing the one that loses. Under two names both would exist, and injections by type could become ambiguous."
						: "Remove one, or keep them apart with conditions. If both are wanted, rename one and qualify the injections of their type.");
	}

	/**
	 * A scan passes over a class whose name the context was already handed. From Spring
	 * 6.1, it does so only where overriding is allowed.
	 */
	private static boolean passesOver(Bean earlier, Bean later, Application application, boolean allowed) {
		return earlier.isRoot() && !later.isRoot() && later.kind() == Kind.SCANNED
				&& (allowed || !application.isBoot() || !application.module().hasSpringFrom(6, 1));
	}

	/**
	 * Whether two methods make different beans, and nothing says which is to win.
	 */
	private static boolean looksAccidental(Bean one, Bean other) {
		MethodDecl first = one.method();
		MethodDecl second = other.method();
		return first != null && second != null && one.isPrimary() == other.isPrimary()
				&& !first.body().shape().equals(second.body().shape());
	}

	private static Optional<TypeDecl> outermost(Bean bean) {
		return Stream.ofNullable(bean.registeredClass())
			.flatMap(TypeDecl::withEnclosing)
			.reduce((inner, outer) -> outer);
	}

	private static boolean isOneDefinition(Bean one, Bean other, Application application) {
		MethodDecl first = one.method();
		MethodDecl second = other.method();
		if (first != null && second != null) {
			// Overloads have their own check, and Spring reads a superclass for one
			// subclass only.
			return first.name().equals(second.name()) && (Objects.equals(one.registeredClass(), other.registeredClass())
					|| (isInherited(one, first) && isInherited(other, second) && first.equals(second)));
		}
		if (one.kind() == Kind.XML && other.kind() == Kind.XML) {
			// Within one beans element that is xml-invalid. Under a profile it is the
			// usual way to vary a bean.
			boolean sameFile = one.site().path().equals(other.site().path());
			return one.guard().equals(other.guard()) ? sameFile : !application.isBoot();
		}
		return false;
	}

	// A library offers a base configuration and its subclasses to choose from.
	private static boolean areRelated(Bean one, Bean other) {
		TypeDecl first = one.registeredClass();
		TypeDecl second = other.registeredClass();
		return first != null && second != null && !first.equals(second)
				&& first.hierarchy()
					.stream()
					.anyMatch((type) -> Roles.isConfiguration(type) && second.hierarchy().contains(type));
	}

	private static boolean isInherited(Bean bean, MethodDecl method) {
		return !method.owner().equals(bean.registeredClass()) && !method.owner().isInterface();
	}

	// Spring lets such a definition take the place of the scanned one.
	private static boolean restates(Bean definition, Bean component, boolean replaceable) {
		return component.kind() == Kind.SCANNED
				&& (definition.kind() == Kind.METHOD || (definition.kind() == Kind.XML && replaceable))
				&& (Objects.equals(definition.type(), component.type())
						|| (replaceable && Objects.equals(definition.implementation(), component.implementation())));
	}

}
