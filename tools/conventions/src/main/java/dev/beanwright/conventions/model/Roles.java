package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.Value;
import dev.beanwright.conventions.syntax.Value.Constant;

/**
 * What a class or method is to Spring, going by its own declaration.
 */
public final class Roles {

	/** Annotations that are known to make no bean of a class. */
	private static final Pattern INERT = Pattern
		.compile("(java|lombok|io\\.swagger|org\\.jspecify|com\\.fasterxml|io\\.micrometer"
				+ "|ja(vax|karta)\\.(transaction|annotation|validation|persistence)|org\\.aspectj"
				+ "|org\\.springframework\\.(transaction|validation|cache|scheduling|core|context|beans|security|lang|boot\\.(context|autoconfigure)|web\\.bind))\\..*"
				+ "|org\\.jvnet\\.hk2\\..*|Slf4j|Log4j2?|Aspect|Validated|Api|Tag|Table|Entity");

	private static final List<String> REGISTERING = List.of("BeanDefinitionRegistry", "BeanDefinitionBuilder",
			"BeanRegistry", "RootBeanDefinition", "GenericBeanDefinition", "GenericApplicationContext");

	private Roles() {
	}

	public static boolean isInert(Annotation annotation) {
		return INERT.matcher(annotation.type().name()).matches();
	}

	/** Whether it is free of annotations by which a library might make a bean of it. */
	public static boolean hasOnlyInertAnnotations(Declaration declaration) {
		return declaration.annotations().stream().allMatch(Roles::isInert);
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
		return Scope.of(definition).isSingleton();
	}

	/**
	 * Whether Spring runs its code before any bean exists, so that it can be given none.
	 */
	public static boolean runsBeforeBeans(TypeDecl type) {
		return type.inherits(
				"org\\.springframework\\..*(Conditions?|ImportSelector|Registrar|EnvironmentPostProcessor|ContextInitializer|TypeFilter)");
	}

	/** Whether its code may add beans that no annotation or XML declares. */
	public static boolean registersBeans(TypeDecl type) {
		return REGISTERING.stream().anyMatch((name) -> type.file().has(Use.NAME, name)) || Stream
			.of("registerSingleton", "registerBean", "registerBeanDefinition", "registerResolvableDependency",
					"registerAlias")
			.anyMatch((method) -> type.file().has(Use.CALL, method)) || type.inherits(".*FactoryBean");
	}

	/**
	 * Whether it supplies methods to a repository, for which Spring Data makes a bean of
	 * it. That goes by an interface that both have, or by the repository's name.
	 */
	public static boolean isRepositoryFragment(TypeDecl type) {
		Stream<TypeDecl> heirs = type.ownHierarchy()
			.filter(TypeDecl::isInterface)
			.flatMap((contract) -> contract.subtypes().stream());
		Stream<TypeDecl> named = type.resolve(type.name().replaceFirst("Impl$", "")).ownDeclaration();
		return !type.isAbstract()
				&& Stream.concat(heirs, named).anyMatch((one) -> one.isInterface() && !one.inheritsOnlyOwn());
	}

	/** Whether Spring calls it once, while it makes a bean. */
	public static boolean runsOnce(MethodDecl method) {
		return method.isConstructor() || method.has(Names.BEAN) || InjectionPoints.marker(method) != null
				|| method.name().equals("afterPropertiesSet")
				|| method.has(Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT);
	}

	/** Spring 7 dropped the {@code javax} annotations. */
	public static boolean readsJavax(Declaration declaration) {
		return declaration.module().springVersion().orElse(0) < 7;
	}

	/** The {@code Bean} methods that the class itself declares. */
	public static List<MethodDecl> beanMethods(TypeDecl type) {
		return type.methods().stream().filter((method) -> method.has(Names.BEAN)).toList();
	}

	/** Its own {@code Bean} methods and the inherited ones that these do not replace. */
	public static List<MethodDecl> allBeanMethods(TypeDecl type) {
		List<MethodDecl> all = new ArrayList<>();
		type.ownHierarchy().forEach((owner) -> {
			Set<String> replaced = all.stream().map(MethodDecl::name).collect(Collectors.toSet());
			// Of an interface, Spring takes only the methods that have a body.
			beanMethods(owner).stream()
				.filter((method) -> !replaced.contains(method.name()))
				.filter((method) -> !(owner.isInterface() && method.isAbstract()))
				.forEach(all::add);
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

	/** Its text, or {@code ?NAME} for a constant that cannot be read. */
	public static String nameOf(Value value) {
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
