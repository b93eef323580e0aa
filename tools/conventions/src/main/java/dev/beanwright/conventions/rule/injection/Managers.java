package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * The part of {@link AmbiguousInjection} for the managers that Spring itself looks up by
 * type.
 */
final class Managers {

	private static final String TRANSACTIONAL = "org.springframework.transaction.annotation.Transactional";

	private Managers() {
	}

	static void check(Application application, Project project, Reporter reporter) {
		if (!application.isSettled()) {
			return;
		}
		if (application.annotations("EnableCaching").findAny().isPresent()
				&& !hasConfigurer(application, project, "CachingConfigurer")) {
			check(application, project, "CacheManager", "@EnableCaching", "the application does not start", reporter);
		}
		if (application.isBoot() && application.xmlFiles().isEmpty()
				&& !hasConfigurer(application, project, "TransactionManagementConfigurer")
				&& application.classes().stream().anyMatch(Managers::takesDefaultTransactions)) {
			check(application, project, "TransactionManager", "A @Transactional that names none", "such calls fail",
					reporter);
		}
	}

	private static boolean hasConfigurer(Application application, Project project, String name) {
		return project.unread().mentions(name) || application.beanTypes()
			.anyMatch((type) -> !type.inProject()
					&& type.simpleName().matches("J?" + name.replace("Caching", "Cach(e|ing)") + "(Support)?"));
	}

	// A qualifier on the class picks the manager too.
	private static boolean takesDefaultTransactions(TypeDecl type) {
		return !type.has(Names.QUALIFIER) && type.withMethods()
			.flatMap((declaration) -> Stream.ofNullable(declaration.annotation(TRANSACTIONAL)))
			.anyMatch((annotation) -> annotation.values("value", "transactionManager").isEmpty());
	}

	private static void check(Application application, Project project, String kind, String user, String outcome,
			Reporter reporter) {
		List<Bean> managers = application.beans()
			.stream()
			.filter((bean) -> bean.isCandidate() && bean.supertypes()
				.anyMatch((type) -> type.name().startsWith("org.springframework.") && type.simpleName().endsWith(kind)))
			.toList();
		if (project.unread().mentions(kind) || managers.stream()
			.anyMatch(
					(bean) -> bean.isPrimary() || bean.definition() == null || bean.definition().has(Names.FALLBACK))) {
			return;
		}
		for (Bean later : managers) {
			managers.subList(0, managers.indexOf(later))
				.stream()
				.filter((earlier) -> earlier.coexistsWith(later) == Match.YES && !earlier.name().equals(later.name()))
				.findFirst()
				.ifPresent((earlier) -> reporter.add(
						later.site(), kind, false, user + " takes one " + kind + ", but " + earlier + " and '"
								+ later.name() + "' fit and neither is primary, so " + outcome + ".",
						"Mark the usual one @Primary."));
		}
	}

}
