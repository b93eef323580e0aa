package dev.beanwright.conventions.rule.injection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link MissingBean} that finds out why one of the project's own types has
 * no bean, or that something unseen may supply one.
 */
final class OwnTypeShortages {

	private final Project project;

	private final Application application;

	// An answer passes over every user of the type, and each of them may ask.
	private final Map<TypeDecl, Boolean> registeredUnseen = new HashMap<>();

	OwnTypeShortages(Project project, Application application) {
		this.project = project;
		this.application = application;
	}

	Optional<Shortage> of(Bean consumer, InjectionPoint point, TypeDecl type) {
		if (!this.application.isSettled() || scansByCode()) {
			return Optional.empty();
		}
		List<TypeDecl> classes = Stream.concat(Stream.of(type), type.subtypes().stream()).toList();
		// The second question reads more files, so it is asked last.
		Optional<Shortage> shortage = cause(consumer, point, classes);
		return shortage.filter((found) -> classes.stream().anyMatch(this.application::filtersOut)
				|| classes.stream().noneMatch(this::mayBeRegisteredUnseen));
	}

	private Optional<Shortage> cause(Bean consumer, InjectionPoint point, List<TypeDecl> classes) {
		List<Bean> elsewhere = this.project.applications()
			.stream()
			.flatMap((other) -> other.ofType(point.type()).stream())
			.toList();
		if (!elsewhere.isEmpty()) {
			// A class that several applications share may be used in only some of them.
			boolean needed = consumer.guard().holdsUnlessReplaced() && consumer.isEager()
					&& point.timing() != Timing.LAZY;
			return (needed && !this.project.unread().mayLoadClasses()) ? notLoaded(point, elsewhere) : Optional.empty();
		}
		if (classes.stream().anyMatch(OwnTypeShortages::mayBeGenerated)) {
			return Optional.empty();
		}
		Optional<MethodDecl> unmarked = unmarkedFactory(point.type());
		if (unmarked.isPresent()) {
			return unmarked.map((method) -> Shortage.at(point, true,
					method + "() (" + method.site().location() + "), which makes one, has no @Bean",
					"Annotate the method with @Bean."));
		}
		return classes.stream()
			.filter((one) -> !one.isAbstract() && one.type().fits(point.type()) != Match.NO
					&& this.application.module().sees(one.module()))
			.max(Comparator.comparing(OwnTypeShortages::looksLikeComponent))
			.map((one) -> notMarked(point, one));
	}

	private boolean scansByCode() {
		return Stream
			.of("ClassPathBeanDefinitionScanner", "ClassPathScanningCandidateComponentProvider", "Reflections",
					"ClassGraph")
			.flatMap((scanner) -> this.project.index().using(Use.NAME, scanner))
			.anyMatch((type) -> this.application.module().sees(type.module()) && Roles.registersBeans(type));
	}

	private boolean mayBeRegisteredUnseen(TypeDecl type) {
		return this.registeredUnseen.computeIfAbsent(type, this::searchForRegistration);
	}

	private boolean searchForRegistration(TypeDecl type) {
		return this.project.index().has(Use.STRING, type.qualifiedName()) || Roles.isRepositoryFragment(type)
				|| (type.isAbstract() && !type.isInterface()
						&& this.project.index().has(Use.CLASS_LITERAL, type.name()))
				|| this.project.unread().mentions(type.name())
				|| (this.project.xml().mention(type.qualifiedName()) && !isDefinedInXml(type))
				|| (!type.isInterface() && !Roles.isStereotyped(type) && !Roles.hasOnlyInertAnnotations(type))
				|| (!Roles.isComponent(type) && this.project.applications()
					.stream()
					.flatMap((one) -> one.scans().stream())
					.anyMatch((scan) -> scan.mayInclude(type)))
				|| this.project.index()
					.using(Use.NAME, type.name())
					.anyMatch((user) -> !user.equals(type) && mayRegister(user, type));
	}

	private boolean isDefinedInXml(TypeDecl type) {
		return this.project.applications()
			.stream()
			.anyMatch((other) -> other.ofType(type.type()).stream().anyMatch((bean) -> bean.kind() == Kind.XML))
				&& this.application.xmlElements()
					.noneMatch((element) -> element.attributes().containsValue(type.qualifiedName()));
	}

	// A factory bean, or a library's annotation, may be handed the class.
	private static boolean mayRegister(TypeDecl user, TypeDecl type) {
		if (Roles.registersBeans(user)) {
			return true;
		}
		return user.file().has(Use.CLASS_LITERAL, type.name()) && Roles.isConfiguration(user)
				&& (user.annotations()
					.stream()
					.anyMatch((annotation) -> !Roles.isInert(annotation)
							&& annotation.types("value", "clients", "types", "classes").contains(type.type()))
						|| user.bodies()
							.flatMap((body) -> body.classLiterals().stream())
							.anyMatch((literal) -> literal.type().equals(type.type())));
	}

	/** Whether a library or an annotation processor may write the class behind it. */
	static boolean mayBeGenerated(TypeDecl type) {
		if (!type.isAbstract()) {
			return false;
		}
		boolean marked = !type.ownHierarchy()
			.flatMap((one) -> one.annotations().stream())
			.allMatch((annotation) -> Roles.isInert(annotation)
					|| (annotation.type().name().startsWith("org.springframework.stereotype.") && isImplemented(type)));
		return marked || (type.isInterface()
				&& type.inherits(isImplemented(type) ? "org\\.springframework\\.data\\..*" : "(?!java\\.).*"));
	}

	private static boolean isImplemented(TypeDecl type) {
		return type.subtypes().stream().anyMatch((one) -> !one.isAbstract());
	}

	private Optional<Shortage> notLoaded(InjectionPoint point, List<Bean> elsewhere) {
		return elsewhere.stream()
			.filter((bean) -> Stream.ofNullable(bean.registeredClass())
				.anyMatch((type) -> this.application.module().sees(type.module())))
			.findFirst()
			.filter((bean) -> isSureToBeLeftOut(Objects.requireNonNull(bean.registeredClass())))
			.map((bean) -> notLoaded(point, bean, Objects.requireNonNull(bean.registeredClass())));
	}

	private boolean isSureToBeLeftOut(TypeDecl type) {
		return !this.project.isNamedInText(type) && !this.project.isAutoConfiguration(type)
				&& !mayBeRegisteredUnseen(type);
	}

	private Shortage notLoaded(InjectionPoint point, Bean bean, TypeDecl owner) {
		String what = (bean.method() != null) ? owner.name() + ", which defines " + bean + ","
				: owner.name() + " (" + owner.site().location() + ")";
		if (this.application.filtersOut(owner)) {
			return Shortage.at(point, true, "a filter takes " + what + " out of the scan",
					"Narrow the filter, or import the class.");
		}
		if (!Roles.isComponent(owner)) {
			return Shortage.at(point, true, what + " has no @Configuration, and nothing here imports it",
					"Annotate " + owner.name() + " with @Configuration, or import it.");
		}
		return Shortage.at(point, true, what + " lies outside " + Wording.scans(this.application),
				"Add " + owner.file().packageName() + " to the scan, move the class, or import it.");
	}

	private static boolean looksLikeComponent(TypeDecl type) {
		return type.has(Names.CONFIGURATION_PROPERTIES) || Roles.isStereotyped(type)
				|| type.fields().stream().anyMatch((field) -> InjectionPoints.marker(field) != null);
	}

	private static Shortage notMarked(InjectionPoint point, TypeDecl type) {
		Annotation properties = type.annotation(Names.CONFIGURATION_PROPERTIES);
		if (properties != null) {
			return new Shortage(type.site().at(properties.line()), "", point.timing() != Timing.LAZY,
					"@ConfigurationProperties alone makes no bean of " + type.name() + ", which "
							+ point.variable().site().location() + " needs.",
					"Name it in @EnableConfigurationProperties, or cover its package with @ConfigurationPropertiesScan.");
		}
		String what = type.name() + " (" + type.site().location() + ")";
		if (Roles.isStereotyped(type)) {
			return Shortage.at(point, false, "no scan finds " + what + ", which is an inner class", "Make it static.");
		}
		return Shortage.at(point, true, what + " has no stereotype, and no @Bean method makes one",
				"Annotate " + type.name() + " with @Component or @Service, or define a @Bean.");
	}

	/**
	 * A method of a configuration that would be the bean's definition, were it annotated.
	 */
	private Optional<MethodDecl> unmarkedFactory(Type type) {
		return this.application.classes()
			.stream()
			.filter((owner) -> owner.inProject() && owner.has(Names.CONFIGURATION))
			.flatMap((owner) -> owner.methods().stream())
			.filter((method) -> !method.isPrivate() && !method.has(Names.BEAN)
					&& !method.file().has(Use.OWN_CALL, method.name()))
			.filter((method) -> method.returnType().fits(type) == Match.YES && method.overrides() != Match.YES)
			.findFirst();
	}

}
