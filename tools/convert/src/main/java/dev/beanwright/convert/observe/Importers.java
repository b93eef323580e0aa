package dev.beanwright.convert.observe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.FileCopyUtils;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.spring.Classes;
import dev.beanwright.convert.spring.OfflineReader;

/**
 * Finds the class that imports the XML, or that already imports its replacement. It makes
 * the user's one-line change in a copy of the class file, so that the other form is
 * loaded in the same turn and under the same conditions as it will be after the edit.
 */
final class Importers {

	private final GenericApplicationContext context;

	private final Form form;

	private final List<Resource> xml;

	Importers(GenericApplicationContext context, Form form, ClassLoader loader) {
		this.context = context;
		this.form = form;
		this.xml = form.xml().stream().map((file) -> OfflineReader.locate(file, loader)).toList();
	}

	Optional<Survey.Importer> find(List<Class<?>> configurations) {
		List<Class<?>> loading = declaring(ImportResource.class, configurations).filter(this::loadsXml).toList();
		if (loading.size() > 1) {
			throw new CannotRunException("Both " + loading.get(0).getName() + " and " + loading.get(1).getName()
					+ " import this XML. Convert the files of one @ImportResource at a time.");
		}
		return loading.stream()
			.findFirst()
			.map(this::beforeTheChange)
			.or(() -> declaring(Import.class, configurations)
				.filter((type) -> imports(type).contains(this.form.javaClass()))
				.findFirst()
				.map(this::afterTheChange));
	}

	// The annotation may stand on a superclass, or on another annotation.
	private static Stream<Class<?>> declaring(Class<? extends Annotation> annotation, List<Class<?>> classes) {
		return classes.stream()
			.flatMap((type) -> MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.SUPERCLASS)
				.stream(annotation))
			.<Class<?>>map((found) -> (found.getMetaSource() != null) ? found.getMetaSource().getType()
					: (Class<?>) Objects.requireNonNull(found.getSource()))
			.distinct();
	}

	private boolean loadsXml(Class<?> type) {
		return resources(type).stream()
			.anyMatch((loaded) -> this.xml.stream().anyMatch((file) -> isSame(file, loaded)));
	}

	// The user names a source file, and the application loads the build's copy of it.
	private static boolean isSame(Resource file, Resource loaded) {
		try {
			return Objects.equals(file.getFilename(), loaded.getFilename()) && loaded.exists()
					&& Arrays.equals(FileCopyUtils.copyToByteArray(file.getInputStream()),
							FileCopyUtils.copyToByteArray(loaded.getInputStream()));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private List<Resource> resources(Class<?> type) {
		try {
			List<Resource> resources = new ArrayList<>();
			for (String location : locations(type)) {
				resources.addAll(List
					.of(this.context.getResources(this.context.getEnvironment().resolvePlaceholders(location))));
			}
			return resources;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static List<String> locations(Class<?> type) {
		ImportResource annotation = type.getDeclaredAnnotation(ImportResource.class);
		return (annotation != null) ? List.of(AnnotationUtils.synthesizeAnnotation(annotation, type).locations())
				: List.of();
	}

	private static List<String> imports(Class<?> type) {
		Import annotation = type.getDeclaredAnnotation(Import.class);
		return (annotation != null) ? Stream.of(annotation.value()).map(Class::getName).toList() : List.of();
	}

	private Survey.Importer beforeTheChange(Class<?> type) {
		List<Resource> loaded = resources(type);
		if (loaded.size() != this.xml.size() || !IntStream.range(0, loaded.size())
			.allMatch((index) -> isSame(this.xml.get(index), loaded.get(index)))) {
			throw new CannotRunException(
					"Name all the files that " + type.getName() + " imports, and no other, in this order: "
							+ loaded.stream().map(Resource::getFilename).collect(Collectors.joining(", ")) + ".");
		}
		String replacement = this.form.javaClass().replace('$', '.') + ".class";
		String change = "In " + type.getName().replace('$', '.') + ", "
				+ (imports(type).isEmpty() ? "replace @ImportResource with @Import(" + replacement + ")."
						: "remove @ImportResource, and add " + replacement + " to the end of @Import.");
		List<String> imports = new ArrayList<>(imports(type));
		imports.add(this.form.javaClass());
		return importer(type, classFile(type), rewrite(type, imports, List.of()), change);
	}

	private Survey.Importer afterTheChange(Class<?> type) {
		List<String> imports = new ArrayList<>(imports(type));
		imports.remove(this.form.javaClass());
		List<String> locations = new ArrayList<>(locations(type));
		try {
			for (Resource file : this.xml) {
				locations.add((file instanceof ClassPathResource onPath) ? "classpath:" + onPath.getPath()
						: file.getURL().toString());
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		return importer(type, rewrite(type, imports, locations), classFile(type), "");
	}

	private static Survey.Importer importer(Class<?> type, byte[] withXml, byte[] withClass, String change) {
		Base64.Encoder base64 = Base64.getEncoder();
		return new Survey.Importer(type.getName(),
				URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()),
				base64.encodeToString(withXml), base64.encodeToString(withClass), change,
				Classes.beanMethodNames(type));
	}

	private static byte[] classFile(Class<?> type) {
		try {
			return FileCopyUtils.copyToByteArray(type.getResourceAsStream(ClassUtils.getClassFileName(type)));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private static byte[] rewrite(Class<?> type, List<String> imports, List<String> locations) {
		Map<String, List<?>> values = Map.of(Type.getDescriptor(ImportResource.class), locations,
				Type.getDescriptor(Import.class),
				imports.stream().map((name) -> Type.getObjectType(name.replace('.', '/'))).toList());
		ClassWriter writer = new ClassWriter(0);
		new ClassReader(classFile(type)).accept(new ClassVisitor(SpringAsmInfo.ASM_VERSION, writer) {

			@Override
			public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
				return values.containsKey(descriptor) ? null : super.visitAnnotation(descriptor, visible);
			}

		}, 0);
		values.forEach((descriptor, elements) -> {
			if (!elements.isEmpty()) {
				AnnotationVisitor annotation = writer.visitAnnotation(descriptor, true);
				AnnotationVisitor array = annotation.visitArray("value");
				elements.forEach((element) -> array.visit(null, element));
				array.visitEnd();
				annotation.visitEnd();
			}
		});
		return writer.toByteArray();
	}

}
