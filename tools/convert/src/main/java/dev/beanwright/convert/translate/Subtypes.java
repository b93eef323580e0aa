package dev.beanwright.convert.translate;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.springframework.asm.ClassReader;
import org.springframework.asm.Type;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.function.SingletonSupplier;

/**
 * What an object can be when only its interface is known. That takes reading the whole
 * class path, so it waits for the first question.
 */
final class Subtypes {

	private final Catalogue catalogue;

	private final SingletonSupplier<Map<String, List<String>>> direct = SingletonSupplier.of(this::read);

	Subtypes(Catalogue catalogue) {
		this.catalogue = catalogue;
	}

	/** The types on the class path that extend or implement this one, at any depth. */
	List<Class<?>> of(Class<?> type) {
		return below(Type.getInternalName(type)).distinct()
			.<Class<?>>map((name) -> this.catalogue.load(name.replace('/', '.')))
			.toList();
	}

	private Stream<String> below(String name) {
		return this.direct.obtain()
			.getOrDefault(name, List.of())
			.stream()
			.flatMap((subtype) -> Stream.concat(Stream.of(subtype), below(subtype)));
	}

	private Map<String, List<String>> read() {
		Map<String, List<String>> subtypes = new HashMap<>();
		try {
			for (Resource file : new PathMatchingResourcePatternResolver(this.catalogue.loader())
				.getResources("classpath*:**/*.class")) {
				add(file, subtypes);
			}
			return subtypes;
		}
		catch (IOException ex) {
			throw new MustStay("The class path cannot be searched: " + ex.getMessage());
		}
	}

	private static void add(Resource file, Map<String, List<String>> subtypes) throws IOException {
		try (InputStream in = file.getInputStream()) {
			ClassReader type = new ClassReader(in);
			Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperName()))
				.forEach((parent) -> subtypes.computeIfAbsent(parent, (key) -> new ArrayList<>())
					.add(type.getClassName()));
		}
		catch (IllegalArgumentException | IndexOutOfBoundsException ex) {
			// Too new for this Spring, or damaged: either way it can be no bean.
		}
	}

}
