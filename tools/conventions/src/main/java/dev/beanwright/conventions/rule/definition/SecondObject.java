package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * The part of {@link UnproxiedBeanCall} that tells whether a second object, which Spring
 * never sees, behaves worse than the bean.
 */
final class SecondObject {

	/** What Spring starts or closes, and what holds threads, connections or a cache. */
	private static final List<String> MANAGED = List.of("org.springframework.beans.factory.DisposableBean",
			"java.lang.AutoCloseable", "java.util.concurrent.ExecutorService",
			"org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor",
			"org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler", "javax.sql.DataSource",
			"org.springframework.cache.CacheManager");

	private SecondObject() {
	}

	static Severity harm(MethodDecl method) {
		Creation created = method.body().returned();
		Type type = (created != null) ? created.created().type() : method.returnType();
		List<TypeDecl> classes = Stream.ofNullable(type.declaration())
			.flatMap((declaration) -> declaration.hierarchy().stream())
			.filter(TypeDecl::inProject)
			.toList();
		if (method.has(Names.CONFIGURATION_PROPERTIES) || classes.stream().anyMatch(SecondObject::needsSpring)
				|| !Objects.requireNonNull(method.annotation(Names.BEAN)).texts("initMethod").isEmpty()) {
			return Severity.ERROR;
		}
		return (MANAGED.stream().anyMatch(type::is) || classes.stream().anyMatch(SecondObject::hasState))
				? Severity.WARNING : Severity.ADVICE;
	}

	private static boolean needsSpring(TypeDecl type) {
		return type.has(Names.CONFIGURATION_PROPERTIES)
				|| type.type().is("org.springframework.beans.factory.InitializingBean")
				|| type.fields().stream().anyMatch((field) -> InjectionPoints.marker(field) != null)
				|| type.methods()
					.stream()
					.anyMatch((method) -> InjectionPoints.marker(method) != null
							|| method.has(Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT));
	}

	/** Whether each object makes a value of its own, or changes a field later. */
	private static boolean hasState(TypeDecl type) {
		return type.fields().stream().anyMatch((field) -> !field.isStatic() && field.isComputed()) || type.callables()
			.flatMap((code) -> code.body().stored().values().stream())
			.anyMatch((value) -> !(value instanceof Body.Parameter));
	}

}
