package dev.beanwright.conventions.model;

import java.util.List;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;

/**
 * A qualifier on an injection point or on a definition.
 *
 * @param identity equal for qualifiers that Spring takes to be equal
 * @param value its {@code value}, which also matches a bean of that name, or empty
 * @param fallback the {@code Qualifier("name")} that a custom annotation is composed of
 */
public record Qualifier(String identity, String value, @Nullable Qualifier fallback) {

	static Qualifier named(String value) {
		return new Qualifier(Names.QUALIFIER + "=" + value, value, null);
	}

	static List<Qualifier> on(Declaration declaration) {
		return declaration.annotations().stream().filter(Qualifier::isOne).map(Qualifier::of).toList();
	}

	public static boolean isOne(Annotation annotation) {
		return annotation.expand()
			.stream()
			.anyMatch((part) -> part.is(Names.QUALIFIER, "jakarta.inject.Qualifier", "javax.inject.Qualifier"));
	}

	private static Qualifier of(Annotation annotation) {
		String value = annotation.values("value").stream().map(Roles::nameOf).findFirst().orElse("");
		if (annotation.is(Names.QUALIFIER)) {
			return named(value);
		}
		Qualifier fallback = annotation.expand()
			.stream()
			.filter((part) -> part.is(Names.QUALIFIER) && !part.values("value").isEmpty())
			.map(Qualifier::of)
			.findFirst()
			.orElse(null);
		return new Qualifier(annotation.identity(), value, fallback);
	}

	/** Whether it is nothing but a name. */
	public boolean isName() {
		return !this.value.isEmpty()
				&& (this.identity.startsWith(Names.QUALIFIER + "=") || this.identity.contains(".inject.Named"));
	}

	public boolean matches(Bean bean) {
		return bean.names().contains(this.value) || bean.qualifiers.stream().anyMatch(this::isOrIsPartOf)
				|| (this.fallback != null && this.fallback.matches(bean));
	}

	private boolean isOrIsPartOf(Qualifier other) {
		return this.identity.equals(other.identity) || equals(other.fallback);
	}

}
