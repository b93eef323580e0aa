package dev.beanwright.conventions.syntax;

import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.source.Site;

/**
 * What types, methods and variables have in common.
 */
public abstract sealed class Declaration permits TypeDecl, MethodDecl, VariableDecl {

	List<Annotation> annotations = List.of();

	List<String> typeParameters = List.of();

	/** The flags of {@link Modifier}. */
	int modifiers;

	private final JavaFile file;

	private final @Nullable Declaration parent;

	private final String name;

	private final int line;

	private @Nullable List<Annotation> merged;

	Declaration(JavaFile file, @Nullable Declaration parent, String name, int line) {
		this.file = file;
		this.parent = parent;
		this.name = name.intern();
		this.line = line;
	}

	public JavaFile file() {
		return this.file;
	}

	public BuildModule module() {
		return this.file.module();
	}

	public String name() {
		return this.name;
	}

	@Nullable Declaration parent() {
		return this.parent;
	}

	/** The type that declares this, or the type itself. */
	public TypeDecl owner() {
		return (this instanceof TypeDecl type) ? type : Objects.requireNonNull(this.parent).owner();
	}

	public boolean isStatic() {
		return Modifier.isStatic(this.modifiers);
	}

	public boolean isFinal() {
		return Modifier.isFinal(this.modifiers);
	}

	public boolean isPublic() {
		return Modifier.isPublic(this.modifiers);
	}

	public boolean isProtected() {
		return Modifier.isProtected(this.modifiers);
	}

	public boolean isPrivate() {
		return Modifier.isPrivate(this.modifiers);
	}

	public boolean isAbstract() {
		return Modifier.isAbstract(this.modifiers);
	}

	/** The annotations written on it. */
	public List<Annotation> annotations() {
		return this.annotations;
	}

	/**
	 * The annotations written on it, then those that they are composed of, then an
	 * inherited one.
	 */
	public List<Annotation> mergedAnnotations() {
		if (this.merged == null) {
			Set<Annotation> all = new LinkedHashSet<>(this.annotations);
			this.annotations.forEach((annotation) -> all.addAll(annotation.expand()));
			inherited().ifPresent((annotation) -> {
				all.add(annotation);
				all.addAll(annotation.expand());
			});
			this.merged = List.copyOf(all);
		}
		return this.merged;
	}

	Optional<Annotation> inherited() {
		return Optional.empty();
	}

	/** The nearest annotation of one of these types, written or composed. */
	public @Nullable Annotation annotation(String... types) {
		for (Annotation annotation : mergedAnnotations()) {
			if (annotation.is(types)) {
				return annotation;
			}
		}
		return null;
	}

	public boolean has(String... types) {
		return annotation(types) != null;
	}

	/** Whether it has a library's annotation whose simple name matches. */
	public boolean hasLike(String namePattern) {
		return mergedAnnotations().stream()
			.map(Annotation::type)
			.anyMatch((type) -> !type.inProject() && type.simpleName().matches(namePattern));
	}

	public Site site() {
		Set<String> suppressed = new HashSet<>();
		for (Declaration scope = this; scope != null; scope = scope.parent) {
			Annotation suppression = scope.annotation(SuppressWarnings.class.getName());
			if (suppression != null) {
				suppression.texts("value").forEach((text) -> suppressed.addAll(Site.suppressionsIn(text)));
			}
		}
		return new Site(this.file.path(), this.line, owner().qualifiedName(), toString(), suppressed);
	}

	/** The type that a name means here. */
	public Type resolve(String name) {
		return resolve(TypeName.of(name));
	}

	Type resolve(TypeName type) {
		return new NameResolver(this).resolve(type);
	}

	/** Its name within its file, such as {@code Outer.Inner.method}. */
	@Override
	public String toString() {
		return (this.parent != null) ? this.parent + "." + this.name : this.name;
	}

}
