package dev.beanwright.wiring.origin;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;

/**
 * Reads from a class's annotations how it brings in another class. No selector is run a
 * second time.
 */
final class ImportAnnotations {

	private final @Nullable ClassLoader loader;

	private final Set<String> autoConfigurations;

	private final Map<Class<?>, List<Imported>> imports = new HashMap<>();

	private final Map<Class<?>, String> bytecode = new HashMap<>();

	ImportAnnotations(@Nullable ClassLoader loader) {
		this.loader = loader;
		this.autoConfigurations = AutoConfigurations.listed(loader)
			.stream()
			.map(ImportAnnotations::dotted)
			.collect(Collectors.toSet());
	}

	static <A extends Annotation> List<MergedAnnotation<A>> find(Class<?> type, Class<A> annotation) {
		return MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
			.stream(annotation)
			.toList();
	}

	/** Returns the annotations from the one on the class down to the given one. */
	static List<String> steps(MergedAnnotation<?> annotation) {
		return annotation.getMetaTypes().stream().map((type) -> "@" + type.getSimpleName()).toList();
	}

	/** Returns the steps from a class to one that it is known to have imported. */
	List<String> stepsTo(Class<?> importer, Class<?> target) {
		Optional<Imported> evident = evidence(importer, target);
		if (evident.isPresent()) {
			return evident.get().steps();
		}
		List<Imported> selectors = selectorsOf(importer);
		if (selectors.size() == 1) {
			return selectors.get(0).steps();
		}
		return List.of(selectors.isEmpty() ? "@Import"
				: selectors.stream().map((each) -> each.type().getName()).collect(Collectors.joining(" or ")));
	}

	List<Imported> selectorsOf(Class<?> importer) {
		return importsOf(importer).stream().filter((each) -> each.isSelector() && !each.isAutoConfiguration()).toList();
	}

	/** Finds the import that names a class, or the selector whose code does. */
	Optional<Imported> evidence(Class<?> importer, Class<?> target) {
		List<Imported> all = importsOf(importer);
		// A stack trace shows the superclass of a registrar that inherits its method.
		return all.stream()
			.filter((each) -> each.type() == target)
			.findFirst()
			.or(() -> all.stream()
				.filter((each) -> !each.isSelector() && target.isAssignableFrom(each.type()))
				.findFirst())
			.or(() -> all.stream().filter((each) -> each.isSelector() && selects(each, target)).findFirst());
	}

	private boolean selects(Imported selector, Class<?> target) {
		if (selector.isAutoConfiguration()) {
			return this.autoConfigurations.contains(dotted(target.getName()));
		}
		return mentions(selector, target.getName());
	}

	/** Tells whether a selector's code names a class. */
	boolean mentions(Imported selector, String name) {
		// In a class file, a name comes after its length.
		String code = this.bytecode.computeIfAbsent(selector.type(), this::read);
		return Stream.of(name, dotted(name), name.replace('.', '/'))
			.anyMatch((form) -> code.contains((char) form.length() + form));
	}

	// Spring also accepts a dot in front of a nested class's name.
	private static String dotted(String className) {
		return className.replace('$', '.');
	}

	private String read(Class<?> type) {
		try {
			return new ClassPathResource(ClassUtils.convertClassNameToResourcePath(type.getName()) + ".class",
					this.loader)
				.getContentAsString(StandardCharsets.ISO_8859_1);
		}
		catch (IOException ex) {
			return "";
		}
	}

	private List<Imported> importsOf(Class<?> importer) {
		return this.imports.computeIfAbsent(importer,
				(key) -> find(key, Import.class).stream()
					.flatMap((annotation) -> Stream.of(annotation.getClassArray("value"))
						.map((type) -> new Imported(type, annotation)))
					.toList());
	}

	record Imported(Class<?> type, MergedAnnotation<Import> annotation) {

		boolean isSelector() {
			return ImportSelector.class.isAssignableFrom(this.type);
		}

		boolean isAutoConfiguration() {
			return AutoConfigurations.isSelector(this.type);
		}

		List<String> steps() {
			List<String> steps = new ArrayList<>(ImportAnnotations.steps(this.annotation));
			if (steps.size() > 1) {
				steps.remove("@Import");
			}
			if (isSelector()) {
				steps.add(this.type.getName());
			}
			return steps;
		}

	}

}
