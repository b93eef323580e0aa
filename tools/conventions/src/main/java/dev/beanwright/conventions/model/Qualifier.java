package dev.beanwright.conventions.model;

import java.lang.annotation.Inherited;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * A qualifier on an injection point or on a definition.
 *
 * @param type the annotation's type
 * @param identity equal for qualifiers that Spring takes to be equal
 * @param value its {@code value}, which also matches a bean of that name, or empty
 * @param fallbacks the qualifiers with values that a custom one is annotated with
 */
public record Qualifier(String type, String identity, String value, List<Qualifier> fallbacks) {

	static Qualifier named(String value) {
		return new Qualifier(Names.QUALIFIER, Names.QUALIFIER + "=" + value, value, List.of());
	}

	/** What an injection point with these annotations asks for. */
	public static List<Qualifier> on(Declaration declaration) {
		return declaration.annotations()
			.stream()
			.flatMap((annotation) -> isDirect(annotation) ? Stream.of(of(annotation)) : within(annotation))
			.toList();
	}

	/**
	 * What a bean offers. For each type of qualifier, Spring asks only the nearest of its
	 * method, its class and the superclasses that pass theirs on.
	 */
	static List<Qualifier> offeredBy(@Nullable MethodDecl method, @Nullable TypeDecl type) {
		Stream<List<Annotation>> classes = Stream.ofNullable(type)
			.flatMap((own) -> own.hierarchy().stream())
			.filter((owner) -> owner.equals(type) || !owner.isInterface())
			.map((owner) -> owner.equals(type) ? owner.annotations()
					: owner.annotations().stream().filter(Qualifier::isInherited).toList());
		Map<String, Qualifier> nearest = new LinkedHashMap<>();
		Stream.concat(Stream.ofNullable(method).map(MethodDecl::annotations), classes)
			.flatMap((annotations) -> Stream.concat(annotations.stream().filter(Qualifier::isDirect).map(Qualifier::of),
					annotations.stream().flatMap(Qualifier::within)))
			.forEachOrdered((qualifier) -> nearest.putIfAbsent(qualifier.type, qualifier));
		return List.copyOf(nearest.values());
	}

	public static boolean isOne(Annotation annotation) {
		return isDirect(annotation) || within(annotation).findAny().isPresent();
	}

	private static boolean isDirect(Annotation annotation) {
		return annotation.is(Names.QUALIFIER) || annotation.metaAnnotations()
			.stream()
			.anyMatch((meta) -> meta.is(Names.QUALIFIER, "jakarta.inject.Qualifier", "javax.inject.Qualifier"));
	}

	private static boolean isInherited(Annotation annotation) {
		return annotation.is(Names.QUALIFIER)
				|| annotation.metaAnnotations().stream().anyMatch((meta) -> meta.is(Inherited.class.getName()));
	}

	private static Stream<Qualifier> within(Annotation annotation) {
		return annotation.metaAnnotations().stream().filter(Qualifier::isDirect).map((meta) -> of(meta, List.of()));
	}

	private static Qualifier of(Annotation annotation) {
		return of(annotation, within(annotation).toList());
	}

	private static Qualifier of(Annotation annotation, List<Qualifier> fallbacks) {
		String value = annotation.soleValue().map(Roles::nameOf).orElse("");
		return annotation.is(Names.QUALIFIER) ? named(value)
				: new Qualifier(annotation.type().name(), annotation.identity(), value, fallbacks);
	}

	/** Whether it is nothing but a name. */
	public boolean isName() {
		return !this.value.isEmpty()
				&& List.of(Names.QUALIFIER, Names.JAKARTA_NAMED, Names.JAVAX_NAMED).contains(this.type);
	}

	public boolean matches(Bean bean) {
		return bean.names().contains(this.value)
				|| bean.qualifiers.stream().anyMatch((offered) -> offered.identity.equals(this.identity))
				|| (!this.fallbacks.isEmpty()
						&& this.fallbacks.stream().allMatch((one) -> !one.value.isEmpty() && one.matches(bean)));
	}

}
