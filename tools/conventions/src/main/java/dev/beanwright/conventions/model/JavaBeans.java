package dev.beanwright.conventions.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value;

/**
 * Makes the beans that a registered class stands for.
 */
final class JavaBeans {

	// The applications of one checkout share most of their classes.
	private final Map<TypeDecl, List<InjectionPoint>> componentPoints = new HashMap<>();

	private final Map<List<Declaration>, List<InjectionPoint>> methodPoints = new HashMap<>();

	Bean component(TypeDecl type, Kind kind, boolean qualifiedName, Presence presence) {
		Bean bean = new Bean(kind, type::site, presence);
		bean.names.add(Roles.givenName(type)
			.orElse(qualifiedName ? type.qualifiedName() : Names.decapitalize(type.toString())));
		bean.registeredClass = type;
		bean.points = this.componentPoints.computeIfAbsent(type,
				(key) -> concat(InjectionPoints.ofConstructor(type.type()), InjectionPoints.ofMembers(type.type())));
		describe(bean, type);
		setType(bean, type.type(), type.type());
		return bean;
	}

	/** Boot binds its constructor's parameters to settings, and not to beans. */
	static Bean properties(TypeDecl type, Presence presence) {
		Bean bean = new Bean(Kind.PROPERTIES, type::site, presence);
		bean.names.add(Stream.ofNullable(type.annotation(Names.CONFIGURATION_PROPERTIES))
			.flatMap((annotation) -> annotation.texts("value", "prefix").stream())
			.map((prefix) -> prefix + "-")
			.findFirst()
			.orElse("") + type.qualifiedName());
		bean.points = InjectionPoints.ofMembers(type.type());
		bean.primary = type.has(Names.PRIMARY);
		setType(bean, type.type(), type.type());
		return bean;
	}

	Bean of(MethodDecl method, TypeDecl registered, Presence presence) {
		Bean bean = new Bean(Kind.METHOD, method::site, presence.and(Guard.of(method)));
		Annotation annotation = Objects.requireNonNull(method.annotation(Names.BEAN));
		Type declared = registered.type().member(method.returnType(), method.owner());
		Creation returned = method.body().returned();
		Type actual = (returned != null) ? returned.created().type() : declared;
		bean.names.addAll(Roles.beanNames(method));
		bean.method = method;
		bean.registeredClass = registered;
		bean.autowireCandidate = !annotation.isFalse("autowireCandidate");
		bean.defaultCandidate = !annotation.isFalse("defaultCandidate");
		bean.points = this.methodPoints.computeIfAbsent(List.of(method, registered),
				(key) -> concat(InjectionPoints.ofParameters(method, registered.type()),
						InjectionPoints.ofMembers(actual.name().equals(declared.name()) ? declared : actual)));
		describe(bean, method);
		setType(bean, declared, actual);
		return bean;
	}

	/** Sets all that follows from the declared type and from the object's own class. */
	static void setType(Bean bean, Type declared, Type actual) {
		Type factory = declared.as(Names.FACTORY_BEAN);
		bean.types = (factory != null && !factory.arguments().isEmpty()) ? List.of(factory.arguments().get(0), declared)
				: List.of(declared.boxed());
		TypeDecl implementation = actual.declaration();
		bean.implementation = (implementation != null && implementation.inProject()) ? implementation : null;
		List<Qualifier> offered = Qualifier.offeredBy(bean.method, declared.declaration());
		bean.qualifiers = concat(bean.qualifiers, offered);
		Optional<Value> priority = priority(declared);
		OptionalInt rank = priority.map(Value::number).orElse(OptionalInt.empty());
		bean.priority = rank.isPresent() ? rank.getAsInt() : null;
		// Spring goes by the declared type until the object exists, and then by its
		// class.
		bean.vague = (priority.isPresent() && rank.isEmpty())
				|| bean.qualifiers.stream().anyMatch((qualifier) -> !Roles.isKnownName(qualifier.value()))
				|| (!actual.name().equals(declared.name()) && !(priority.equals(priority(actual))
						&& offered.equals(Qualifier.offeredBy(bean.method, implementation))));
	}

	private static Optional<Value> priority(Type type) {
		return Stream.ofNullable(type.declaration())
			.flatMap((declaration) -> declaration.hierarchy().stream())
			.flatMap((owner) -> Stream.ofNullable(owner.annotation(priorityAnnotations(owner))))
			.flatMap((annotation) -> annotation.values("value").stream())
			.findFirst();
	}

	private static String[] priorityAnnotations(TypeDecl type) {
		OptionalInt spring = type.module().springVersion();
		return spring.isEmpty() ? new String[] { "jakarta.annotation.Priority", "javax.annotation.Priority" }
				: new String[] { ((spring.getAsInt() < 6) ? "javax" : "jakarta") + ".annotation.Priority" };
	}

	private static void describe(Bean bean, Declaration definition) {
		bean.primary = definition.has(Names.PRIMARY);
		bean.fallback = definition.has(Names.FALLBACK);
		bean.scope = Scope.of(definition);
		bean.lazy = InjectionPoints.isLazy(definition) || InjectionPoints.isLazy(definition.owner());

	}

	static <T> List<T> concat(List<T> one, List<T> other) {
		return Stream.concat(one.stream(), other.stream()).toList();
	}

}
