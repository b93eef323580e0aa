package dev.beanwright.wiring.condition;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Names;

/**
 * Reads class files without loading them: a class that was left out often cannot be
 * loaded.
 */
final class ClassFiles {

	private final Map<String, Optional<AnnotationMetadata>> classes = new HashMap<>();

	private final Map<String, Set<String>> supertypes = new HashMap<>();

	private final @Nullable ClassLoader loader;

	private final MetadataReaderFactory readers;

	ClassFiles(@Nullable ClassLoader loader) {
		this.loader = loader;
		this.readers = new SimpleMetadataReaderFactory(loader);
	}

	Optional<AnnotationMetadata> read(String className) {
		return this.classes.computeIfAbsent(className, (name) -> attempt(() -> this.readers.getMetadataReader(name)));
	}

	/** Shows the code of a class to a visitor, if the class can be read. */
	void visit(String className, ClassVisitor visitor) {
		Resource file = new ClassPathResource(ClassUtils.convertClassNameToResourcePath(className) + ".class",
				this.loader);
		try (InputStream in = file.getInputStream()) {
			new ClassReader(in).accept(visitor, ClassReader.SKIP_DEBUG);
		}
		catch (IOException | IllegalArgumentException ex) {
			// A generated class has no file.
		}
	}

	/** Reads the classes in a package, which may be a pattern, and those below it. */
	List<AnnotationMetadata> under(String packageName) {
		return matching((packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/") + "**/*.class");
	}

	/**
	 * Finds a class by its qualified name, or on the whole class path by its simple one.
	 */
	List<AnnotationMetadata> named(String name) {
		if (!Names.isJavaName(name)) {
			return List.of();
		}
		if (name.contains(".")) {
			return read(name).stream().toList();
		}
		return matching("**/*" + name + ".class").stream()
			.filter((type) -> Names.simple(type.getClassName()).equals(name))
			.toList();
	}

	private List<AnnotationMetadata> matching(String pattern) {
		try {
			return Stream.of(new PathMatchingResourcePatternResolver(this.loader).getResources("classpath*:" + pattern))
				.flatMap((file) -> attempt(() -> this.readers.getMetadataReader(file)).stream())
				.filter((type) -> type.isIndependent() && !type.isAnnotation())
				.map((type) -> this.classes.computeIfAbsent(type.getClassName(), (name) -> Optional.of(type))
					.orElse(type))
				.distinct()
				.sorted(Comparator.comparing(AnnotationMetadata::getClassName))
				.toList();
		}
		catch (IOException ex) {
			return List.of();
		}
	}

	/** Returns the types as which a bean of this class can be asked for. */
	Set<String> beanTypes(String className) {
		Set<String> types = new HashSet<>(supertypes(className));
		Class<?> factory = types.contains(FactoryBean.class.getName()) ? Definitions.load(className, this.loader)
				: null;
		Class<?> product = (factory != null) ? productOf(factory) : null;
		if (product != null) {
			types.addAll(supertypes(product.getName()));
		}
		return types;
	}

	private static @Nullable Class<?> productOf(Class<?> factory) {
		try {
			return ResolvableType.forClass(factory).as(FactoryBean.class).resolveGeneric();
		}
		catch (TypeNotPresentException | LinkageError ex) {
			return null;
		}
	}

	/** Returns the names of a class and of all that it extends or implements. */
	Set<String> supertypes(String className) {
		Set<String> known = this.supertypes.get(className);
		if (known == null) {
			Set<String> all = new HashSet<>(Set.of(className));
			read(className).stream()
				.flatMap((type) -> Stream.concat(Stream.ofNullable(type.getSuperClassName()),
						Stream.of(type.getInterfaceNames())))
				.forEach((parent) -> all.addAll(supertypes(parent)));
			this.supertypes.put(className, all);
			return all;
		}
		return known;
	}

	/** Returns the {@code @Bean} methods of a class, inherited ones included. */
	List<MethodMetadata> beanMethods(String className) {
		return supertypes(className).stream()
			.sorted()
			.flatMap((name) -> read(name).stream())
			.flatMap((type) -> type.getAnnotatedMethods(Bean.class.getName()).stream())
			.toList();
	}

	/** Returns the classes that an annotation names, on an element or its annotations. */
	static List<String> classesIn(AnnotatedTypeMetadata element, Class<? extends Annotation> annotation) {
		return element.getAnnotations()
			.stream(annotation)
			.map((each) -> each.asMap(MergedAnnotation.Adapt.CLASS_TO_STRING).get(MergedAnnotation.VALUE))
			.flatMap((value) -> (value instanceof String[] names) ? Stream.of(names) : Stream.empty())
			.distinct()
			.toList();
	}

	private static Optional<AnnotationMetadata> attempt(Callable<MetadataReader> reader) {
		try {
			return Optional.of(reader.call().getAnnotationMetadata());
		}
		catch (Exception | LinkageError ex) {
			// It is missing, or unreadable, and so could not have given a bean either.
			return Optional.empty();
		}
	}

}
