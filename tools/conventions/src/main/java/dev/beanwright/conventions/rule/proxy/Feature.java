package dev.beanwright.conventions.rule.proxy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * What an annotation on a method asks Spring to do, and what turns that on.
 */
enum Feature {

	TRANSACTIONS("@EnableTransactionManagement", "EnableTransactionManagement", "tx",
			"org.springframework.transaction.annotation.Transactional", "jakarta.transaction.Transactional",
			"javax.transaction.Transactional"),

	ASYNC("@EnableAsync", "EnableAsync", "task", "org.springframework.scheduling.annotation.Async"),

	CACHING("@EnableCaching", "Enable\\w*Caching", "cache", "org.springframework.cache.annotation.Cacheable",
			"org.springframework.cache.annotation.CachePut", "org.springframework.cache.annotation.CacheEvict",
			"org.springframework.cache.annotation.Caching"),

	RETRY("@EnableRetry", "EnableRetry", "", "org.springframework.retry.annotation.Retryable"),

	RESILIENCE("@EnableResilientMethods", "EnableResilientMethods", "",
			"org.springframework.resilience.annotation.Retryable",
			"org.springframework.resilience.annotation.ConcurrencyLimit"),

	PRE_POST("@EnableMethodSecurity", "Enable\\w*MethodSecurity", "security",
			"org.springframework.security.access.prepost.PreAuthorize",
			"org.springframework.security.access.prepost.PostAuthorize",
			"org.springframework.security.access.prepost.PreFilter",
			"org.springframework.security.access.prepost.PostFilter"),

	SECURED("@EnableMethodSecurity(securedEnabled = true)", "Enable\\w*MethodSecurity", "security",
			"org.springframework.security.access.annotation.Secured"),

	ROLES_ALLOWED("@EnableMethodSecurity(jsr250Enabled = true)", "Enable\\w*MethodSecurity", "security",
			"jakarta.annotation.security.RolesAllowed", "javax.annotation.security.RolesAllowed"),

	SCHEDULING("@EnableScheduling", "EnableScheduling", "task", Names.SCHEDULED);

	private final String cure;

	private final String enablers;

	private final String schema;

	@SuppressWarnings("ImmutableEnumChecker") // No element is ever set.
	private final String[] annotations;

	Feature(String cure, String enablers, String schema, String... annotations) {
		this.cure = cure;
		this.enablers = enablers;
		this.schema = schema;
		this.annotations = annotations;
	}

	static Stream<Feature> proxied() {
		return Stream.of(values()).filter((feature) -> feature != SCHEDULING);
	}

	/** Without its caches or its threads, an application is only slower. */
	boolean changesResults() {
		return this != CACHING && this != ASYNC;
	}

	boolean checksAccess() {
		return this.schema.equals("security");
	}

	/** Whether either does the other's job, as any two kinds of access check do. */
	boolean goesWith(Feature other) {
		return this == other || (checksAccess() && other.checksAccess());
	}

	/** The annotation to add, as a person would write it. */
	String cure() {
		return this.cure;
	}

	String enabler() {
		return this.cure.replaceAll("@|\\(.*", "");
	}

	@Nullable Annotation on(Declaration declaration) {
		return declaration.annotation(this.annotations);
	}

	/** The declarations in a class and above it that ask for this. */
	Stream<Declaration> usesIn(TypeDecl type) {
		return type.ownHierarchy().flatMap(TypeDecl::withMethods).filter((declaration) -> on(declaration) != null);
	}

	/**
	 * The annotation that governs a method: its own, an overridden method's or its
	 * class's.
	 */
	Optional<Annotation> governing(MethodDecl method) {
		List<Declaration> uses = usesIn(method.owner()).toList();
		return Stream
			.concat(uses.stream().filter((use) -> use instanceof MethodDecl other && other.hasSignatureOf(method)),
					uses.stream()
						.filter((use) -> use instanceof TypeDecl && !method.isPrivate() && !method.isConstructor()))
			.findFirst()
			.map(this::on);
	}

	/** The annotations with which an application turns it on. */
	List<Annotation> enablersIn(Application application) {
		return application.annotations(this.enablers).map(Map.Entry::getKey).filter(this::isAskedForBy).toList();
	}

	private boolean isAskedForBy(Annotation enabler) {
		return switch (this) {
			case PRE_POST -> enabler.type().simpleName().contains("Global") ? mayBeTrue(enabler, "prePostEnabled")
					: !enabler.isFalse("prePostEnabled");
			case SECURED -> mayBeTrue(enabler, "securedEnabled");
			case ROLES_ALLOWED -> mayBeTrue(enabler, "jsr250Enabled");
			default -> true;
		};
	}

	private static boolean mayBeTrue(Annotation annotation, String attribute) {
		return annotation.isTrue(attribute) || annotation.hasUnknown(attribute);
	}

	List<XmlElement> xmlEnablersIn(Application application) {
		return application.xmlElements()
			.filter((element) -> element.namespace().equals(XmlFile.SCHEMAS + this.schema)
					&& element.name().matches("annotation-driven|(global-)?method-security"))
			.toList();
	}

	/** Whether the application's own classes or XML turn it on, or Boot does. */
	boolean isOnIn(Application application) {
		return !enablersIn(application).isEmpty() || !xmlEnablersIn(application).isEmpty()
				|| (this == TRANSACTIONS && application.isBoot());
	}

	/** Whether code is woven for it, so that it needs no proxy. */
	boolean isWovenIn(Application application) {
		return application.module().uses("aspectj-maven-plugin", "freefair.aspectj", "gradle.aspectj")
				|| enablersIn(application).stream().anyMatch((enabler) -> enabler.constants("mode").contains("ASPECTJ"))
				|| xmlEnablersIn(application).stream()
					.anyMatch((element) -> element.attribute("mode").equals("aspectj"));
	}

}
