package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Objects;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link InvalidDefinition} that finds a scope, method or class which an
 * annotation names in vain.
 *
 * @param application the application whose beans are read
 * @param project the checkout
 */
record Attributes(Application application, Project project) {

	private static final List<String> SCOPES = List.of("singleton", "prototype", "request", "session");

	void report(Reporter reporter) {
		for (Bean bean : this.application.beans()) {
			checkScope(bean, reporter);
			checkMethods(bean, reporter);
		}

		this.application.annotations("EnableConfigurationProperties")
			.forEach((found) -> checkEnabled(found.getKey(), found.getValue(), reporter));
	}

	private void checkScope(Bean bean, Reporter reporter) {
		String scope = bean.scope().name();
		if (!SCOPES.contains(scope) && scope.matches(".*[a-z].*")
				&& !this.project.index().has(Use.CALL, "registerScope")) {
			Wording.nearest(scope, SCOPES)
				.ifPresent((meant) -> reporter.add(bean.site(), scope, false,
						"Spring has no scope '" + scope + "', so '" + bean.name() + "' cannot be made.",
						"Write '" + meant + "'."));
		}
	}

	private static void checkMethods(Bean bean, Reporter reporter) {
		MethodDecl method = bean.method();
		TypeDecl type = bean.implementation();
		if (method == null || type == null || method.body().returned() == null || method.body().returned().anonymous()
				|| !type.inheritsOnlyOwn()) {
			return;
		}
		Objects.requireNonNull(method.annotation(Names.BEAN))
			.texts("initMethod", "destroyMethod")
			.stream()
			.filter((name) -> name.matches("\\w+") && type.allMethods().map(MethodDecl::name).noneMatch(name::equals))
			.forEach((name) -> reporter.add(method.site(), name, true,
					type.name() + " has no method " + name + "(), so the bean cannot be made.",
					"Correct the name, or add the method."));
	}

	private static void checkEnabled(Annotation enabler, TypeDecl owner, Reporter reporter) {
		enabler.types("value")
			.stream()
			.flatMap(Type::ownDeclaration)
			.filter((type) -> owner.inProject() && !Roles.isConfiguration(type) && type.inheritsOnlyOwn()
					&& type.hierarchy().stream().noneMatch((one) -> one.has(Names.CONFIGURATION_PROPERTIES)))
			.forEach((type) -> reporter.add(owner.site().at(enabler.line()), type.name(),
					Roles.hasOnlyInertAnnotations(type),
					"Boot refuses to enable " + type.name() + ", which has no @ConfigurationProperties.",
					"Annotate it, or take it out of this list."));
	}

}
