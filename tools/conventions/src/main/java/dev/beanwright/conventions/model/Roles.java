package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value;
import dev.beanwright.conventions.syntax.Value.Constant;

/**
 * What a class or method is to Spring, going by its own declaration.
 */
public final class Roles {

	private static final Set<String> SINGLETON = Set.of("", "singleton", "SCOPE_SINGLETON");

	private Roles() {
	}

	/** Whether a component scan of its package would find it. */
	public static boolean isComponent(TypeDecl type) {
		return !type.isAbstract() && (type.enclosing() == null || type.isStatic()) && isStereotyped(type);
	}

	public static boolean isStereotyped(TypeDecl type) {
		return type.has(Names.COMPONENT, Names.JAKARTA_NAMED) || (readsJavax(type) && type.has(Names.JAVAX_NAMED));
	}

	/**
	 * Whether it exists to define beans. A service with a {@code Bean} method does not.
	 */
	public static boolean isConfiguration(TypeDecl type) {
		return type.has(Names.CONFIGURATION) ? !type.isInterface()
				: !isStereotyped(type) && !beanMethods(type).isEmpty();
	}

	public static boolean isProxied(TypeDecl type) {
		Annotation configuration = type.annotation(Names.CONFIGURATION);
		return configuration != null && !configuration.isFalse("proxyBeanMethods");
	}

	public static boolean isApplication(TypeDecl type) {
		return type.has(Names.BOOT_CONFIGURATION, Names.ENABLE_AUTO_CONFIGURATION)
				|| type.methods().stream().anyMatch((method) -> method.name().equals("main") && method.isStatic());
	}

	public static boolean isSingleton(Declaration definition) {
		Annotation scope = definition.annotation(Names.SCOPE);
		return scope == null
				|| scope.values("value", "scopeName").stream().map(Value::identity).allMatch(SINGLETON::contains);
	}

	/** Spring 7 dropped the {@code javax} annotations. */
	public static boolean readsJavax(Declaration declaration) {
		return declaration.file().module().springVersion().orElse(0) < 7;
	}

	/** The {@code Bean} methods that the class itself declares. */
	public static List<MethodDecl> beanMethods(TypeDecl type) {
		return type.methods().stream().filter((method) -> method.has(Names.BEAN)).toList();
	}

	/** Its own {@code Bean} methods and the inherited ones that these do not replace. */
	public static List<MethodDecl> allBeanMethods(TypeDecl type) {
		List<MethodDecl> all = new ArrayList<>();
		type.hierarchy().stream().filter(TypeDecl::inProject).forEach((owner) -> {
			Set<String> replaced = all.stream().map(MethodDecl::name).collect(Collectors.toSet());
			beanMethods(owner).stream().filter((method) -> !replaced.contains(method.name())).forEach(all::add);
		});
		return all;
	}

	/**
	 * The name and then the aliases. A constant that cannot be read gives {@code ?NAME}.
	 */
	public static List<String> beanNames(MethodDecl method) {
		Annotation bean = Objects.requireNonNull(method.annotation(Names.BEAN));
		List<String> names = bean.values("value", "name")
			.stream()
			.map(Roles::nameOf)
			.filter((name) -> !name.isEmpty())
			.distinct()
			.toList();
		return names.isEmpty() ? List.of(method.name()) : names;
	}

	public static boolean isKnownName(String name) {
		return !name.startsWith("?");
	}

	static String nameOf(Value value) {
		String text = value.text();
		return (text != null) ? text
				: "?" + ((value instanceof Constant constant) ? constant.name() : value.identity());
	}

	/** The name that a stereotype gives the class outright, if any. */
	static Optional<String> givenName(TypeDecl type) {
		// A home-made stereotype's "value" names the bean even without an alias.
		Stream<Annotation> homeMade = type.annotations()
			.stream()
			.filter((annotation) -> annotation.type().inProject()
					&& isPlainStereotype(annotation.type().declaration()));
		Stream<Annotation> standard = type.mergedAnnotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.COMPONENT, Names.JAKARTA_NAMED, Names.JAVAX_NAMED));
		return Stream.concat(standard, homeMade)
			.flatMap((annotation) -> annotation.values("value").stream())
			.map(Roles::nameOf)
			.filter((name) -> !name.isEmpty())
			.findFirst();
	}

	private static boolean isPlainStereotype(@Nullable TypeDecl annotation) {
		return annotation != null && annotation.has(Names.COMPONENT)
				&& annotation.methods()
					.stream()
					.anyMatch((attribute) -> attribute.name().equals("value") && attribute.annotations().isEmpty()
							&& attribute.returnType().name().equals("java.lang.String"));
	}

}
