package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

/**
 * One use of an annotation.
 */
public final class Annotation {

	private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

	private final String writtenName;

	private final Map<String, List<Value>> attributes;

	private final Declaration scope;

	private final int line;

	private @Nullable Type type;

	private @Nullable List<Annotation> expanded;

	Annotation(String writtenName, Map<String, List<Value>> attributes, Declaration scope, int line) {
		this.writtenName = writtenName.intern();
		this.attributes = Map.copyOf(attributes);
		this.scope = scope;
		this.line = line;
	}

	public Type type() {
		if (this.type == null) {
			this.type = NameResolver.forHeader(this.scope).resolve(TypeName.of(this.writtenName));
		}
		return this.type;
	}

	public int line() {
		return this.line;
	}

	public boolean is(String... types) {
		String name = type().name();
		for (String candidate : types) {
			if (name.equals(candidate)) {
				return true;
			}
		}
		return false;
	}

	/** The values given for these attributes, which are usually aliases of each other. */
	public List<Value> values(String... names) {
		return Stream.of(names).flatMap((name) -> this.attributes.getOrDefault(name, List.of()).stream()).toList();
	}

	/** Those of the values that are known and not empty. */
	public List<String> texts(String... names) {
		return values(names).stream()
			.flatMap((value) -> Stream.ofNullable(value.text()))
			.filter((text) -> !text.isEmpty())
			.toList();
	}

	public List<Type> types(String... names) {
		return valuesOf(Value.ClassLiteral.class, names).map(Value.ClassLiteral::type).toList();
	}

	public List<Annotation> nested(String... names) {
		return valuesOf(Value.Nested.class, names).map(Value.Nested::annotation).toList();
	}

	private <V extends Value> Stream<V> valuesOf(Class<V> kind, String... names) {
		return values(names).stream().filter(kind::isInstance).map(kind::cast);
	}

	public boolean isTrue(String name) {
		return texts(name).contains("true");
	}

	/** The names of the enum constants, or the texts, that these attributes are given. */
	public List<String> constants(String... names) {
		return values(names).stream().map(Value::identity).toList();
	}

	public boolean isFalse(String name) {
		return texts(name).contains("false");
	}

	/**
	 * Whether it has a value that the sources do not settle, such as a library's
	 * constant.
	 */
	public boolean hasUnknown(String... names) {
		return values(names).stream().anyMatch((value) -> value.text() == null);
	}

	/** A string that is equal for equal annotations, with defaults filled in. */
	public String identity() {
		Map<String, List<String>> all = new TreeMap<>();
		attributesWithDefaults()
			.forEach((name, values) -> all.put(name, values.stream().map(Value::identity).toList()));
		return type().name() + all;
	}

	/** Its {@code value}, given or by default, if that is its only attribute. */
	public Optional<Value> soleValue() {
		Map<String, List<Value>> all = attributesWithDefaults();
		return all.getOrDefault("value", List.of()).stream().filter((value) -> all.size() == 1).findFirst();
	}

	/** The annotations on its own type. */
	public List<Annotation> metaAnnotations() {
		TypeDecl declaration = type().name().startsWith("java.") ? null : type().declaration();
		return (declaration != null) ? declaration.annotations : List.of();
	}

	private Map<String, List<Value>> attributesWithDefaults() {
		Map<String, List<Value>> all = new HashMap<>(this.attributes);
		TypeDecl declaration = type().declaration();
		for (MethodDecl attribute : (declaration != null) ? declaration.methods : List.<MethodDecl>of()) {
			if (attribute.defaultValue != null) {
				all.putIfAbsent(attribute.name(), attribute.defaultValue);
			}
		}
		return all;
	}

	/** This annotation and those that it is composed of, with their aliases applied. */
	public List<Annotation> expand() {
		if (this.expanded == null) {
			this.expanded = List.copyOf(expand(new HashSet<>()));
		}
		return this.expanded;
	}

	private List<Annotation> expand(Set<String> seen) {
		TypeDecl declaration = type().name().startsWith("java.") ? null : type().declaration();
		if (declaration == null || declaration.annotations.isEmpty() || isNoLongerComposed(declaration)
				|| !seen.add(type().name())) {
			return List.of(this);
		}
		List<Annotation> all = new ArrayList<>(List.of(this));
		for (Annotation meta : declaration.annotations) {
			// An alias may aim at a direct meta-annotation or at one further down.
			override(meta, declaration).expand(seen).forEach((found) -> all.add(override(found, declaration)));
		}
		return all;
	}

	// The enabling annotations of Spring Security and Spring Session lost their
	// @Configuration.
	private boolean isNoLongerComposed(TypeDecl declaration) {
		return declaration.isSketch() && declaration.name().startsWith("Enable")
				&& this.scope.module().springVersion().orElse(5) >= 6;
	}

	private Annotation override(Annotation meta, TypeDecl declaration) {
		Map<String, List<Value>> merged = new HashMap<>(meta.attributes);
		for (MethodDecl attribute : declaration.methods) {
			Annotation alias = attribute.annotations.stream().filter((it) -> it.is(ALIAS_FOR)).findFirst().orElse(null);
			List<Value> values = this.attributes.getOrDefault(attribute.name(), attribute.defaultValue);
			if (alias != null && values != null && alias.types("annotation").contains(meta.type())) {
				merged.put(alias.texts("attribute", "value").stream().findFirst().orElse(attribute.name()), values);
			}
		}
		Annotation result = new Annotation(meta.writtenName, merged, meta.scope, this.line);
		result.type = meta.type;
		return result;
	}

	@Override
	public String toString() {
		return "@" + type().simpleName();
	}

}
