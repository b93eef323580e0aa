package dev.beanwright.wiring.origin;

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
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.Registration;

/**
 * The classes that the container has read as configuration, and which of them brought in
 * a given class, registrar or package.
 */
final class ConfigurationClasses {

	private final MultiValueMap<String, String> importers;

	private final Map<Class<?>, String> beanNames = new LinkedHashMap<>();

	private final Map<Class<?>, List<Scan>> scans = new LinkedHashMap<>();

	private final Recorder factory;

	private final Environment environment;

	private final ImportAnnotations annotations;

	ConfigurationClasses(Recorder factory, Environment environment) {
		this.factory = factory;
		this.environment = environment;
		this.importers = ImportRecords.of(factory);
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

	/** Returns the last class that imported this one, or else the one around it. */
	Optional<Link> importerOf(Class<?> imported) {
		return importersOf(imported.getName()).stream()
			.reduce((earlier, later) -> later)
			.or(() -> Optional.ofNullable(imported.getEnclosingClass()).map((outer) -> new Link(outer, List.of())));
	}

	List<Link> importersOf(String className) {
		Class<?> imported = this.importers.containsKey(className) ? load(className) : null;
		if (imported == null) {
			return List.of();
		}
		return this.importers.getOrDefault(className, List.of())
			.stream()
			.flatMap((name) -> Stream.ofNullable(load(name)))
			.map((importer) -> new Link(importer, this.annotations.stepsTo(importer, imported)))
			.toList();
	}

	/** Returns every class that was imported, whether or not its conditions held. */
	Set<String> imported() {
		return this.importers.keySet();
	}

	/** Returns the selectors that ran, and whose code names a class. */
	List<String> selectorsNaming(String className) {
		return all().stream()
			.flatMap((importer) -> this.annotations.selectorsOf(importer).stream())
			.filter((selector) -> this.annotations.mentions(selector, className))
			.map((selector) -> selector.type().getName())
			.distinct()
			.toList();
	}

	List<String> scannedPackages() {
		return this.scans.values().stream().flatMap(List::stream).map(Scan::basePackage).toList();
	}

	/**
	 * Finds the class on whose behalf a registrar ran. Among several, that is the one
	 * whose annotation names the registered class, or else the one that was being read.
	 */
	Optional<Link> importerOfRegistrar(Class<?> registrar, Registration registration, @Nullable String classBeingRead) {
		String registered = Definitions.className(registration.definition());
		Link best = null;
		int bestScore = -1;
		for (Class<?> type : all()) {
			ImportAnnotations.Imported imported = this.annotations.evidence(type, registrar).orElse(null);
			if (imported == null) {
				continue;
			}
			int score = (names(imported.annotation().getRoot(), registered) ? 2 : 0)
					+ (type.getName().equals(classBeingRead) ? 1 : 0);
			if (score > bestScore) {
				bestScore = score;
				best = new Link(type, imported.steps());
			}
		}
		Class<?> beingRead = load(classBeingRead);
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
