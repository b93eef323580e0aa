package dev.beanwright.conventions.rule.proxy;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class MissingEnable implements Check {

	/** Parts of the names of libraries whose own configuration turns a feature on. */
	private static final Map<Feature, List<String>> LIBRARIES = Map.of(Feature.ASYNC, List.of("modulith", "grails"),
			Feature.SCHEDULING,
			List.of("modulith", "spring-session", "starter-session", "spring-boot-admin-server", "admin-starter-server",
					"turbine", "cloud-consul", "starter-consul"),
			Feature.RETRY, List.of("spring-cloud"), Feature.ROLES_ALLOWED,
			List.of("vaadin", "jersey", "resteasy", "cxf"));

	/** The types of beans that do the work of an enabling annotation. */
	private static final Map<Feature, String> BY_HAND = Map.of(Feature.ASYNC,
			"Async(AnnotationBeanPostProcessor|AnnotationAdvisor)|ProxyAsyncConfiguration", Feature.SCHEDULING,
			"ScheduledAnnotationBeanPostProcessor|SchedulingConfiguration", Feature.CACHING,
			"CacheInterceptor|ProxyCachingConfiguration", Feature.TRANSACTIONS,
			"TransactionInterceptor|\\w*Transaction\\w*(Advisor|ProxyFactoryBean)");

	@Override
	public void run(Project project, Reporter reporter) {
		List<Application> started = project.applications().stream().filter((one) -> !one.isLoose()).toList();
		for (Feature feature : Feature.values()) {
			// A class that several applications share may be meant to act in just one of
			// them.
			Set<TypeDecl> served = started.stream()
				.filter(feature::isOnIn)
				.flatMap(Application::implementations)
				.collect(Collectors.toSet());
			for (Application application : started) {
				List<Declaration> uses = application.implementations()
					.filter((type) -> !served.contains(type))
					.flatMap(feature::usesIn)
					.filter((use) -> !reporter.isSuppressedAt(use.site()) && wouldGain(use, feature))
					.distinct()
					.sorted(Comparator.comparing(Declaration::site))
					.toList();
				if (!uses.isEmpty() && lacks(application, feature, project)) {
					report(feature, uses, application, reporter);
				}
			}
		}
	}

	// No proxy reaches a private method, and a schedule has a thread of its own.
	private static boolean wouldGain(Declaration use, Feature feature) {
		return switch (feature) {
			case SCHEDULING -> true;
			case ASYNC -> !use.isPrivate() && !use.has(Names.SCHEDULED);
			default -> !use.isPrivate();
		};
	}

	private static boolean lacks(Application application, Feature feature, Project project) {
		BuildModule module = application.module();
		if (module.holdsTests() || application.usesInHouseJar() || project.unread().mentions(feature.enabler())
				|| LIBRARIES.getOrDefault(feature, List.of()).stream().anyMatch(module::uses)
				|| (feature == Feature.SCHEDULING && module.hasSpringBefore(5, 0) && module.uses("actuator"))
				|| project.around(application).anyMatch((other) -> isBuiltByHand(feature, other))) {
			return false;
		}
		return application.isSettled()
				|| (isDeployed(application) && project.around(application).noneMatch(feature::isOnIn));
	}

	// A module with no start of its own is a library, whose users turn on what they need.
	static boolean isDeployed(Application application) {
		return application.isWhole() || (!application.isLoose()
				&& Files.isDirectory(application.module().folder().resolve("src/main/webapp")));
	}

	private static boolean isBuiltByHand(Feature feature, Application application) {
		Pattern types = Pattern.compile(BY_HAND.getOrDefault(feature,
				"\\w*(Method\\w*Interceptor|GlobalMethodSecurityConfiguration|Retry\\w*(Interceptor|PostProcessor|Configuration))"));
		Stream<Type> beans = application.beanTypes();
		Stream<Type> named = application.classes().stream().flatMap((type) -> type.mentionedTypes().keySet().stream());
		return Stream.concat(beans, named)
			.anyMatch((type) -> !type.inProject() && types.matcher(type.simpleName()).matches());
	}

	private static void report(Feature feature, List<Declaration> uses, Application application, Reporter reporter) {
		Declaration first = uses.get(0);
		Annotation annotation = Objects.requireNonNull(feature.on(first));
		boolean certain = application.isSettled() && application.module().usesOnlySpring()

				&& application.annotations("Enable.*").allMatch((found) -> isSpringsOrOwn(found.getKey().type()));

		reporter.add(first.site().at(annotation.line()), annotation.toString(),
				(feature == Feature.TRANSACTIONS && !hasManager(application)) ? Severity.ADVICE
						: Severity.of(certain && feature.changesResults()),
				annotation + " on " + first + " does nothing, because the application has no " + feature.cure() + "."
						+ ((uses.size() > 1) ? " The same goes for " + (uses.size() - 1) + " more." : "")
						+ (certain ? "" : " This holds unless a jar turns it on."),
				"Add " + feature.cure() + " to a configuration that the application loads, or remove the annotation.");
	}

	// Without one, the application was not written to have transactions.
	private static boolean hasManager(Application application) {
		return application.beanTypes()
			.anyMatch((type) -> !type.inProject() && type.name().endsWith("TransactionManager"));
	}

	private static boolean isSpringsOrOwn(Type annotation) {
		return annotation.inProject() || annotation.name().startsWith("org.springframework.");
	}

}
