package dev.beanwright.conventions.rule.injection;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.SpringNames;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link MissingBean} for beans that are asked for by a name or a qualifier.
 *
 * @param project the checkout
 * @param application the application that asks
 */
record NamedShortages(Project project, Application application) {

	Stream<Shortage> ofDependsOn(Bean consumer) {
		return consumer.dependsOn()
			.stream()
			.filter((name) -> isUndefined(name) && (this.application.isClosed()
					|| (isNobodyElses(name) && !this.application.module().usesForeignStarter())))
			.map((name) -> new Shortage(consumer.site(), name, this.application.isClosed(),
					"@DependsOn waits for '" + name + "', but no bean has that name.",
					fix(name, this.application.names())));
	}

	/**
	 * An executor or a manager that an annotation names is looked up at the first call.
	 */
	Stream<Shortage> ofAdvice(Bean consumer) {
		return Stream.ofNullable(consumer.implementation())
			.flatMap(TypeDecl::withMethods)
			.flatMap((declaration) -> declaration.annotations()
				.stream()
				.flatMap((annotation) -> beanNames(annotation)
					.filter((name) -> isUndefined(name) && isNobodyElses(name)
							&& this.application.beans().stream().noneMatch((bean) -> bean.labels().contains(name)))
					.map((name) -> new Shortage(declaration.site().at(annotation.line()), name, false,
							annotation + " asks for '" + name + "', but no bean has that name.",
							fix(name, this.application.names())))));
	}

	// A library may make beans that the settings name.
	private boolean isNobodyElses(String name) {
		return this.application.isSettled() && !SpringNames.contains(name) && !registersByCode()
				&& !this.application.usesInHouseJar()
				&& this.project.environment(this.application)
					.settings()
					.stream()
					.noneMatch((setting) -> setting.key().contains(name) || setting.value().contains(name));
	}

	private static Stream<String> beanNames(Annotation annotation) {
		boolean byValue = annotation.is("org.springframework.scheduling.annotation.Async",
				"org.springframework.transaction.annotation.Transactional");
		return (byValue ? annotation.texts("value", "transactionManager")
				: annotation.texts("cacheManager", "cacheResolver", "keyGenerator", "containerFactory", "scheduler"))
			.stream();
	}

	/** {@code Resource} takes the bean that has the point's name, whatever its type. */
	Optional<Shortage> ofClash(InjectionPoint point) {
		return this.application.named(point.resource()).isEmpty() ? Optional.empty()
				: ofName(point, point.resource(), this.application.ofType(point.type()));
	}

	/** With a name of its own, {@code Resource} never falls back on the type. */
	Optional<Shortage> ofResource(InjectionPoint point) {
		Declaration member = Objects.requireNonNullElse(point.variable().method(), point.variable());
		Annotation resource = member.annotation(Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE);
		boolean named = resource != null && !resource.texts("name").isEmpty()
				&& resource.values("lookup", "mappedName").isEmpty();
		return named ? ofName(point, point.resource(), this.application.ofType(point.type())) : Optional.empty();
	}

	Optional<Shortage> ofQualifier(InjectionPoint point) {
		List<Bean> ofType = this.application.ofType(point.type());
		// What has the qualifier may be the consumer itself, or hidden from injection.
		return point.qualifiers()
			.stream()
			.filter((qualifier) -> qualifier.isName() && ofType.stream().noneMatch(qualifier::matches))
			.findFirst()
			.flatMap((qualifier) -> ofName(point, qualifier.value(), ofType));
	}

	private Optional<Shortage> ofName(InjectionPoint point, String name, List<Bean> ofType) {
		Set<String> labels = new TreeSet<>();
		ofType.forEach((bean) -> labels.addAll(bean.labels()));
		boolean own = point.type().inProject();
		if (!labels.stream().allMatch(Roles::isKnownName)) {
			return Optional.empty();
		}
		List<Bean> named = this.application.named(name);
		if (!named.isEmpty()) {
			return Optional.of(named.get(0))
				.filter((bean) -> own && this.application.isSettled() && bean.kind() == Kind.SCANNED
						&& named.size() == 1 && bean.fits(point.type()) == Match.NO
						&& !Objects.requireNonNull(bean.type()).is(Names.FACTORY_BEAN) && point.shape() == Shape.SINGLE)
				.map((bean) -> Shortage.at(point, true, "the bean " + bean + " is a " + bean.type(),
						fix(name, labels)));
		}
		if (!isUndefined(name)) {
			return Optional.empty();
		}
		// A starter may have a bean of a library's type under any name.
		boolean supplied = !own && !Shortages.LEFT_TO_APPLICATIONS.contains(point.type().name());
		boolean missing = (own && !ofType.isEmpty() && this.application.isSettled())
				|| (isNobodyElses(name) && !(supplied && this.application.module().usesForeignStarter()));
		if (!missing) {
			return Optional.empty();
		}

		return Optional.of(Shortage.at(point,
				(own || (!supplied && this.application.module().usesOnlySpring())) && !registersByCode(),
				"no such bean is named '" + name + "'"
						+ (ofType.isEmpty() ? "" : ". Of that type are " + Wording.list(ofType)),
				fix(name, labels.isEmpty() ? this.application.names() : labels)));
	}

	private boolean registersByCode() {
		return Stream.of("registerBeanDefinition", "registerSingleton", "registerBean", "registerAlias")
			.anyMatch((method) -> this.project.index().has(Use.CALL, method));
	}

	private boolean isUndefined(String name) {
		return name.matches("[\\w.$-]+") && !name.startsWith("org.springframework.")
				&& this.project.applications()
					.stream()
					.allMatch((other) -> other.named(name).isEmpty() && !other.mayDefineInXml(name))
				&& !this.project.unread().mentions(name) && !this.project.unread().mentions(Names.capitalize(name))
				&& this.project.index()
					.named(Names.capitalize(name), this.application.module())
					.noneMatch(OwnTypeShortages::mayBeGenerated)
				&& this.project.index().using(Use.STRING, name).noneMatch(Roles::registersBeans);
	}

	private static String fix(String name, Collection<String> known) {
		return Wording.nearest(name, known)
			.map((other) -> "Write '" + other + "' if that is meant, or define the bean.")
			.orElse("Correct the name, or define the bean.");
	}

}
