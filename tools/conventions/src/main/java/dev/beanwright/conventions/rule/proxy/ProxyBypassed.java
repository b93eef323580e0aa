package dev.beanwright.conventions.rule.proxy;

import java.util.List;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Callers;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

public final class ProxyBypassed implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		List<TypeDecl> implementations = project.implementations();
		// Where nothing turns a feature on, missing-enable has the finding.
		for (Feature feature : Feature.proxied().filter((one) -> mayBeOn(one, project)).toList()) {
			List<Application> weaving = project.applications().stream().filter(feature::isWovenIn).toList();
			List<TypeDecl> types = implementations.stream()
				.filter((type) -> feature.usesIn(type).findAny().isPresent())
				.flatMap((type) -> type.hierarchy().stream())
				.filter((type) -> type.inProject()
						&& weaving.stream().noneMatch((one) -> one.module().sees(type.module())))
				.distinct()
				.toList();
			types.forEach((type) -> {
				SelfCalls calls = new SelfCalls(project.callers(), type, feature);
				type.methods().forEach((method) -> checkMethod(method, feature, calls, project.callers(), reporter));
				calls.report(reporter);
			});
		}
	}

	private static boolean mayBeOn(Feature feature, Project project) {
		return project.applications().stream().noneMatch(MissingEnable::isDeployed)
				|| project.applications().stream().anyMatch((one) -> feature.isOnIn(one) || one.usesInHouseJar())
				|| project.unread().mentions(feature.enabler());
	}

	private static void checkMethod(MethodDecl method, Feature feature, SelfCalls calls, Callers callers,
			Reporter reporter) {
		Annotation annotation = feature.on(method);
		if (annotation == null) {
			checkPlainMethod(method, feature, callers, reporter);
		}
		else if (isOutOfReach(method)) {
			if (!calls.isAlwaysCalledUnder(method, annotation)) {
				String modifier = modifier(method);
				// A call from outside runs a final method on the proxy, which has no
				// state.
				boolean runsOnProxy = modifier.equals("final") && method.overrides() == Match.NO;
				Severity onProxy = callers.isCalledFromOutside(method) ? Severity.ERROR : Severity.WARNING;
				reporter.add(method.site(), annotation.toString(),
						runsOnProxy ? onProxy : calls.harm(method, annotation),
						annotation + " does nothing on " + method.name() + "(), because no proxy can override a "
								+ modifier + " method.",
						method.isPrivate() ? "Move the method to another bean and make it public."
								: "Remove '" + modifier + "'.");
			}
		}
		else if (isHiddenFromOldSpring(method, feature)) {
			if (!calls.isAlwaysCalledUnder(method, annotation)) {
				reporter.add(method.site(), annotation.toString(), calls.harm(method, annotation),
						annotation + " does nothing on " + method.name()
								+ "(), because until Spring 6 it counts only on public methods.",
						"Make the method public, and call it from another bean.");
			}
		}
		else if (method.has(Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT)) {
			// A write that cannot do without its transaction stops the start, and is
			// noticed.
			reporter.add(method.site(), annotation.toString(),
					(feature != Feature.TRANSACTIONS) ? calls.harm(method, annotation) : Severity.ADVICE,
					annotation + " does nothing when Spring calls " + method.name()
							+ "() as @PostConstruct, before the proxy exists.",
					"Run it from an event such as ContextRefreshedEvent, or call another bean's method from here.");
		}
	}

	static boolean isHiddenFromOldSpring(MethodDecl method, Feature feature) {
		return (feature == Feature.TRANSACTIONS || feature == Feature.CACHING) && !method.isPublic()
				&& !method.owner().isInterface() && method.module().hasSpringBefore(6, 0)
				&& !method.file().index().has(Use.NAME, "AnnotationTransactionAttributeSource");
	}

	static boolean isOutOfReach(MethodDecl method) {
		return method.isPrivate() || method.isStatic() || (method.isFinal() && !isBehindInterface(method));
	}

	// Without Boot 2 or later, such a class may get a JDK proxy, which overrides nothing.
	private static boolean isBehindInterface(MethodDecl method) {
		return method.module().boot().filter((boot) -> boot.isAtLeast(2, 0)).isEmpty()
				&& (method.overrides() != Match.NO || method.owner()
					.subtypes()
					.stream()
					.flatMap(TypeDecl::allMethods)
					.anyMatch((other) -> other.owner().isInterface() && other.hasSignatureOf(method)));
	}

	private static String modifier(MethodDecl method) {
		if (method.isPrivate()) {
			return "private";
		}
		return method.isStatic() ? "static" : "final";
	}

	/** A method that the proxy cannot pass on runs on the proxy, which has no state. */
	private static void checkPlainMethod(MethodDecl method, Feature feature, Callers callers, Reporter reporter) {
		TypeDecl owner = method.owner();
		boolean exposed = method.isPrivate() ? method.has(Names.REQUEST_MAPPING) : method.isFinal() && method.isPublic()
				&& !isBehindInterface(method) && InjectionPoints.marker(method) == null;
		if (!exposed || method.isStatic() || owner.isFinal() || feature.usesIn(owner).findAny().isEmpty()
				|| Feature.proxied().anyMatch((other) -> other.on(method) != null)) {
			return;
		}
		method.body()
			.reads()
			.keySet()
			.stream()
			.filter((name) -> Stream.ofNullable(owner.field(name)).anyMatch((field) -> !field.isStatic()))
			.sorted()
			.findFirst()
			.ifPresent((field) -> reporter.add(method.site(), "",
					callers.isCalledFromOutside(method) ? Severity.WARNING : Severity.ADVICE,
					method.name() + "() is " + modifier(method) + ", so it runs on the proxy that " + owner.name()
							+ " gets for its annotations. There, '" + field + "' is never set.",
					"Remove '" + modifier(method) + "'."));
	}

}
