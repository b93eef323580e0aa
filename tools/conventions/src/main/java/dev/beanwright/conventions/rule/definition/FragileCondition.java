package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class FragileCondition implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications().stream().filter(Application::isBoot).toList()) {
			for (Bean bean : application.beans()) {
				Declaration definition = bean.definition();
				if (definition != null && isOrdinary(bean, project)) {
					definition.annotations()
						.forEach((annotation) -> check(bean, definition, annotation, application, project, reporter));
				}
			}
		}
	}

	/**
	 * Whether a scan finds its class, so that it is read before any auto-configuration.
	 */
	private static boolean isOrdinary(Bean bean, Project project) {
		TypeDecl type = bean.registeredClass();
		return type != null && Roles.isComponent(type) && !project.isAutoConfiguration(type)
				&& !project.isImported(type) && type.enclosing() == null;
	}

	private static void check(Bean bean, Declaration definition, Annotation condition, Application application,
			Project project, Reporter reporter) {
		String name = condition.type().simpleName();
		boolean missing = name.equals("ConditionalOnMissingBean");
		if ((!missing && !name.matches("ConditionalOn(Bean|SingleCandidate)")) || condition.type().inProject()
				|| !condition.values("ignored", "ignoredType", "search", "parameterizedContainer").isEmpty()) {
			return;
		}
		Site site = definition.site().at(condition.line());
		boolean implied = condition.values("value", "name", "type", "annotation").isEmpty()
				&& definition instanceof MethodDecl;
		for (Type type : implied ? Stream.ofNullable(bean.type()).toList() : condition.types("value")) {
			List<Bean> found = application.ofType(type);
			if (missing && definition instanceof TypeDecl && found.contains(bean)) {
				// Beside another such bean, it was not wanted anyway.
				reporter.add(site, type.simpleName(), (found.size() == 1) ? Severity.ERROR : Severity.ADVICE,
						condition + " finds " + definition.name()
								+ " itself, which the scan has already registered, so the bean is never made.",
						"Define it in a @Bean method of an auto-configuration, or use @Fallback.");
			}
			else if (found.stream().noneMatch((other) -> !other.equals(bean) && isKnownBefore(other, bean))) {
				checkOrder(bean, site, condition, type, application, project, reporter);
			}
		}
	}

	private static void checkOrder(Bean bean, Site site, Annotation condition, Type type, Application application,
			Project project, Reporter reporter) {
		boolean missing = condition.type().simpleName().contains("Missing");
		// A primary bean wins even if the default is made as well.
		Optional<Bean> rival = application.ofType(type)
			.stream()
			.filter((other) -> other.method() != null
					&& !Objects.equals(other.registeredClass(), bean.registeredClass()))
			.filter((other) -> !missing
					|| (isOrdinary(other, project) && other.guard().isSetByOperator() && !other.isPrimary()))
			.findFirst();
		if (rival.isPresent()) {
			// An auto-configuration is always read too late, while another order may
			// happen to be right.
			reporter.add(site, type.simpleName(), Stream.ofNullable(rival.get().registeredClass())
				.anyMatch(project::isAutoConfiguration) ? Severity.WARNING : Severity.ADVICE, condition + " sees "
						+ rival.get()
						+ " only if that class happens to be read first, and outside auto-configuration nothing fixes the order.",
					"Use a condition on a property or a profile, or move this to an auto-configuration.");
		}
		else if (!missing && application.ofType(type).isEmpty() && isAutoConfigured(type)) {
			reporter.add(site, type.simpleName(), false,
					condition + " is decided before any auto-configuration has defined a " + type
							+ ", so it never holds.",
					"Use a condition on a property or a class, or move this to an auto-configuration.");
		}
	}

	private static boolean isAutoConfigured(Type type) {
		return !type.inProject() && type.name()
			.matches(
					"(org\\.springframework|javax\\.sql|jakarta\\.persistence|io\\.micrometer|com\\.fasterxml|tools\\.jackson)\\..*");
	}

	// Every scan is over before the first condition on beans is asked.
	private static boolean isKnownBefore(Bean other, Bean bean) {
		return other.kind() == Kind.SCANNED
				|| (bean.method() != null && Objects.equals(other.registeredClass(), bean.registeredClass()));
	}

}
