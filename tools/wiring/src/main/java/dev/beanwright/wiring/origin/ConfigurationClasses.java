package dev.beanwright.wiring.origin;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.Registration;

/**
 * The classes that the container has read as configuration, and which of them brought in
 * a given class, registrar or package.
 */
final class ConfigurationClasses {

	private static final String IMPORT_REGISTRY = ConfigurationClassPostProcessor.class.getName() + ".importRegistry";

	private final Map<Class<?>, String> beanNames = new LinkedHashMap<>();

	private final Map<Class<?>, List<Scan>> scans = new LinkedHashMap<>();

	private final Recorder factory;

	private final Environment environment;

	private final ImportAnnotations annotations;

	ConfigurationClasses(Recorder factory, Environment environment) {
		this.factory = factory;
		this.environment = environment;
		this.annotations = new ImportAnnotations(factory.getBeanClassLoader());
		for (String name : factory.getBeanDefinitionNames()) {
			BeanDefinition definition = factory.getBeanDefinition(name);
			Class<?> type = (definition.getFactoryMethodName() != null || definition.isAbstract()) ? null
					: load(Definitions.className(definition));
			if (type != null && this.beanNames.putIfAbsent(type, name) == null) {
				List<Scan> declared = scansOn(type);
				if (!declared.isEmpty()) {
					this.scans.put(type, declared);
				}
			}
		}
	}

	Set<Class<?>> all() {
		return this.beanNames.keySet();
	}

	@Nullable Class<?> load(@Nullable String name) {
		return Definitions.load(name, this.factory.getBeanClassLoader());
	}

	/** Returns the bean of this class, or of a subclass that inherits its annotations. */
	@Nullable String beanName(Class<?> type) {
		String exact = this.beanNames.get(type);
		return (exact != null) ? exact
				: all().stream().filter(type::isAssignableFrom).findFirst().map(this.beanNames::get).orElse(null);
	}

	Optional<Link> importerOf(Class<?> imported) {
		Class<?> importer = load(recordedImporter(imported.getName()));
		if (importer != null) {
			return Optional.of(new Link(importer, this.annotations.stepsTo(importer, imported)));
		}
		return Optional.ofNullable(imported.getEnclosingClass()).map((outer) -> new Link(outer, List.of()));
	}

	// Only the container knows what a selector returned, and this registry is not public.
	private @Nullable String recordedImporter(String className) {
		Object registry = this.factory.getSingleton(IMPORT_REGISTRY);
		Method method = (registry != null)
				? ReflectionUtils.findMethod(registry.getClass(), "getImportingClassFor", String.class) : null;
		if (method == null) {
			return null;
		}
		ReflectionUtils.makeAccessible(method);
		return (ReflectionUtils.invokeMethod(method, registry, className) instanceof AnnotationMetadata importer)
				? importer.getClassName() : null;
	}

	/**
	 * Finds the class on whose behalf a registrar ran. Among several, that is the one
	 * whose annotation names the registered class, or else the one that was being read.
	 */
	Optional<Link> importerOfRegistrar(Class<?> registrar, Registration registration) {
		String registered = Definitions.className(registration.definition());
		Link best = null;
		int bestScore = -1;
		for (Class<?> type : all()) {
			ImportAnnotations.Imported imported = this.annotations.evidence(type, registrar).orElse(null);
			if (imported == null) {
				continue;
			}
			int score = (names(imported.annotation().getRoot(), registered) ? 2 : 0)
					+ (type.getName().equals(registration.lastClass()) ? 1 : 0);
			if (score > bestScore) {
				bestScore = score;
				best = new Link(type, imported.steps());
			}
		}
		Class<?> beingRead = load(registration.lastClass());
		// With no evidence, a selector of the class being read must have chosen it.
		if (best == null && beingRead != null && ImportBeanDefinitionRegistrar.class.isAssignableFrom(registrar)
				&& !this.annotations.selectorsOf(beingRead).isEmpty()) {
			return Optional.of(new Link(beingRead, this.annotations.stepsTo(beingRead, registrar)));
		}
		return Optional.ofNullable(best);
	}

	private static boolean names(MergedAnnotation<?> annotation, @Nullable String className) {
		return className != null && annotation.asMap(MergedAnnotation.Adapt.CLASS_TO_STRING)
			.values()
			.stream()
			.anyMatch((value) -> className.equals(value)
					|| (value instanceof String[] values && List.of(values).contains(className)));
	}

	/** Finds the first scan that covers a class. */
	Optional<Link> scannerOf(String className) {
		AntPathMatcher matcher = new AntPathMatcher(".");
		return this.scans.entrySet()
			.stream()
			.filter((entry) -> !entry.getKey().getName().equals(className))
			.flatMap((entry) -> entry.getValue().stream())
			.filter((scan) -> scan.basePackage().isEmpty() || matcher.match(scan.basePackage() + ".**", className))
			.map(Scan::link)
			.findFirst();
	}

	private List<Scan> scansOn(Class<?> type) {
		List<Scan> found = new ArrayList<>();
		for (MergedAnnotation<ComponentScan> scan : ImportAnnotations.find(type, ComponentScan.class)) {
			List<String> packages = new ArrayList<>();
			for (String value : scan.getStringArray("basePackages")) {
				packages.addAll(List.of(StringUtils.tokenizeToStringArray(this.environment.resolvePlaceholders(value),
						ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS)));
			}
			Stream.of(scan.getClassArray("basePackageClasses")).map(Class::getPackageName).forEach(packages::add);
			if (packages.isEmpty()) {
				packages.add(type.getPackageName());
			}
			packages.forEach((name) -> found.add(new Scan(name, new Link(type, ImportAnnotations.steps(scan)))));
		}
		return found;
	}

	/**
	 * One link of an import chain.
	 *
	 * @param importer the class that brings something in
	 * @param steps the annotations and selector through which it does so
	 */
	record Link(Class<?> importer, List<String> steps) {
	}

	private record Scan(String basePackage, Link link) {
	}

}
