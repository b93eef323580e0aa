package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.Type.Form;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * Finds the injection points of classes and of {@code Bean} methods.
 */
public final class InjectionPoints {

	private static final Set<String> COLLECTIONS = Set.of("java.util.List", "java.util.Set", "java.util.Collection",
			"java.util.Map");

	private static final Set<String> PROVIDERS = Set.of("org.springframework.beans.factory.ObjectProvider",
			"org.springframework.beans.factory.ObjectFactory", "jakarta.inject.Provider", "javax.inject.Provider");

	private static final Pattern NO_QUALIFIER = Pattern
		.compile("(lombok|java|javax|jakarta)\\..*|.*(Null|null|Suppress).*");

	private InjectionPoints() {
	}

	/** The annotation that marks a field, method or constructor for injection, if any. */
	public static @Nullable Annotation marker(Declaration member) {
		Annotation marker = member.annotation(Names.AUTOWIRED, Names.VALUE, Names.JAKARTA_INJECT,
				Names.JAKARTA_RESOURCE);
		return (marker == null && Roles.readsJavax(member))
				? member.annotation(Names.JAVAX_INJECT, Names.JAVAX_RESOURCE) : marker;
	}

	/**
	 * What the constructor that Spring would choose takes: parameters, or Lombok's
	 * fields.
	 */
	public static List<VariableDecl> constructorArguments(TypeDecl type) {
		List<MethodDecl> written = type.constructors();
		List<MethodDecl> marked = written.stream().filter((constructor) -> marker(constructor) != null).toList();
		if (!marked.isEmpty()) {
			return (marked.size() != 1) ? List.of() : marked.get(0).parameters();
		}
		Lombok lombok = new Lombok(type);
		return (written.size() == 1 && !lombok.writesConstructor()) ? written.get(0).parameters()
				: lombok.injectedFields();
	}

	static List<InjectionPoint> ofParameters(MethodDecl method, Type bean) {
		return method.has(Names.VALUE) ? List.of()
				: method.parameters().stream().flatMap((parameter) -> point(parameter, null, bean, true)).toList();
	}

	static List<InjectionPoint> ofConstructor(Type bean) {
		TypeDecl type = bean.declaration();
		return Stream.ofNullable(type)
			.flatMap((known) -> constructorArguments(known).stream())
			.flatMap((variable) -> point(variable, null, bean, variable.method() != null || keepsQualifiers(variable)))
			.toList();
	}

	// A qualifier that Lombok drops has a rule of its own, so such a point is left
	// undecided.
	private static boolean keepsQualifiers(VariableDecl field) {
		return new Lombok(field.owner()).dropped(field).isEmpty();
	}

	/** The fields and methods that are injected once the object exists. */
	static List<InjectionPoint> ofMembers(Type bean) {
		TypeDecl type = bean.inProject() ? bean.declaration() : null;
		List<InjectionPoint> points = new ArrayList<>();
		List<TypeDecl> hierarchy = (type != null) ? type.hierarchy() : List.of();
		for (TypeDecl owner : hierarchy.stream().filter(TypeDecl::inProject).toList()) {
			owner.fields()
				.stream()
				.filter((field) -> !field.isStatic() && (marker(field) != null || Lombok.hasInjectedSetter(field)))
				.forEach((field) -> point(field, field, bean, true).forEach(points::add));
			owner.methods()
				.stream()
				.filter((method) -> !method.isStatic() && marker(method) != null
						&& !method.has(Names.BEAN, Names.VALUE))
				.filter((method) -> hierarchy.subList(0, hierarchy.indexOf(owner))
					.stream()
					.noneMatch((subclass) -> subclass.methods().stream().anyMatch(method::hasSignatureOf)))
				.forEach((method) -> method.parameters()
					.forEach((parameter) -> point(parameter, method, bean, true).forEach(points::add)));
		}
		return points;
	}

	/** A setter that {@code autowire="byType"} fills, where names decide nothing. */
	static Stream<InjectionPoint> ofSetter(MethodDecl setter, Type bean) {
		return ofParameters(setter, bean).stream()
			.map((point) -> new InjectionPoint(point.variable(), "", point.type(), point.shape(), point.qualifiers(),
					"", point.understood(), Timing.POPULATION, false));
	}

	private static Stream<InjectionPoint> point(VariableDecl variable, @Nullable Declaration member, Type bean,
			boolean understood) {
		if (variable.has(Names.VALUE)) {
			return Stream.empty();
		}
		Type type = bean.member(variable.type(), variable.owner());
		boolean optional = isOptional(variable, member);
		if (type.name().equals("java.util.Optional") && !type.arguments().isEmpty()) {
			type = type.arguments().get(0);
		}
		Shape shape = Shape.SINGLE;
		while (!type.arguments().isEmpty()
				&& (type.form() != Form.CLASS || isCollection(type) || PROVIDERS.contains(type.name()))) {
			if (type.form() == Form.ARRAY || COLLECTIONS.contains(type.name())) {
				shape = Shape.ALL;
			}
			else if (type.form() == Form.CLASS) {
				shape = Shape.DEFERRED;
			}
			type = type.arguments().get(type.arguments().size() - 1);
		}
		List<Qualifier> qualifiers = understood ? qualifiers(variable) : List.of();
		boolean plain = Stream.concat(Stream.of(variable), Stream.ofNullable(member))
			.flatMap((declaration) -> declaration.annotations().stream())
			.allMatch((annotation) -> annotation.type().declaration() != null
					|| NO_QUALIFIER.matcher(annotation.type().name()).matches())
				&& qualifiers.stream().allMatch((qualifier) -> Roles.isKnownName(qualifier.value()));
		Annotation resource = (member != null) ? member.annotation(Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE) : null;
		Timing timing = timing(variable, member, shape);
		// Spring hands a constructor or a factory method an empty collection.
		boolean required = !optional && (shape == Shape.SINGLE || (shape == Shape.ALL && timing == Timing.POPULATION));
		if (resource == null || member == null) {
			return Stream.of(new InjectionPoint(variable, variable.name(), type.boxed(), shape, qualifiers, "",
					understood && plain, timing, required));
		}
		// With a name, a type or a lookup of its own, it does not go by the declared
		// type.
		String name = resource.values("name")
			.stream()
			.map(Roles::nameOf)
			.findFirst()
			.orElse(Names.decapitalize(member.name().replaceFirst("^set(?=\\p{Lu})", "")));
		return Stream.of(new InjectionPoint(variable, variable.name(), type.boxed(), shape, qualifiers, name,
				plain && resource.values("name", "type", "lookup", "mappedName").isEmpty(), timing, required));
	}

	// Those of a constructor or setter count too: beside the parameter's own until Spring
	// 6.2, and since then only in their absence.
	private static List<Qualifier> qualifiers(VariableDecl variable) {
		List<Qualifier> own = Qualifier.on(variable);
		MethodDecl method = variable.method();
		boolean both = variable.module().hasSpringBefore(6, 2);
		return (method != null && method.returnType().name().equals("void") && (own.isEmpty() || both))
				? JavaBeans.concat(own, Qualifier.on(method)) : own;
	}

	// A map with other keys than the beans' names is itself the bean.
	private static boolean isCollection(Type type) {
		return COLLECTIONS.contains(type.name())
				&& (type.arguments().size() == 1 || type.arguments().get(0).name().equals("java.lang.String"));
	}

	private static boolean isOptional(VariableDecl variable, @Nullable Declaration member) {
		return variable.type().name().equals("java.util.Optional")
				|| Stream.of(variable, member, variable.method())
					.filter(Objects::nonNull)
					.flatMap((declaration) -> declaration.mergedAnnotations().stream())
					.anyMatch((annotation) -> annotation.type().simpleName().equals("Nullable")
							|| annotation.isFalse("required"))
				|| Lombok.setterMarks(variable).anyMatch((mark) -> mark.isFalse("required"));
	}

	private static Timing timing(VariableDecl variable, @Nullable Declaration member, Shape shape) {
		MethodDecl method = variable.method();
		boolean lazy = (method == null && member == null) ? new Lombok(variable.owner()).isLazyArgument(variable)
				: isLazy(variable) || (method != null && !method.has(Names.BEAN) && isLazy(method))
						|| Lombok.setterMarks(variable).anyMatch((mark) -> mark.is(Names.LAZY));
		if (lazy || shape == Shape.DEFERRED || PROVIDERS.contains(variable.type().name())) {
			return Timing.LAZY;
		}
		return (member != null) ? Timing.POPULATION : Timing.CONSTRUCTION;
	}

	static boolean isLazy(Declaration declaration) {
		Annotation lazy = declaration.annotation(Names.LAZY);
		return lazy != null && !lazy.isFalse("value");
	}

}
