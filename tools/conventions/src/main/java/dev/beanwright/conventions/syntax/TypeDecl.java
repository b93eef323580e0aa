package dev.beanwright.conventions.syntax;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.JavaFile.Origin;
import dev.beanwright.conventions.syntax.Type.Form;

/**
 * A class, interface, enum, record or annotation type.
 */
public final class TypeDecl extends Declaration {

	private static final String BOOT_APPLICATION = "org.springframework.boot.autoconfigure.SpringBootApplication";

	final List<VariableDecl> fields = new ArrayList<>();

	final List<MethodDecl> methods = new ArrayList<>();

	final List<MethodDecl> constructors = new ArrayList<>();

	final List<TypeDecl> nested = new ArrayList<>();

	final List<TypeName> interfaces = new ArrayList<>();

	@Nullable TypeName superclass;

	/** The code in field initialisers and initialiser blocks. */
	Body initializers = Body.EMPTY;

	/**
	 * The first line of each name in it that may be a type's, if its file configures.
	 */
	Map<String, Integer> mentions = Map.of();

	private final String qualifiedName;

	private @Nullable List<Type> ancestors;

	private @Nullable List<TypeDecl> hierarchy;

	private @Nullable List<TypeDecl> subtypes;

	TypeDecl(JavaFile file, @Nullable TypeDecl enclosing, String name, int line) {
		super(file, enclosing, name, line);
		this.qualifiedName = (enclosing != null) ? enclosing.qualifiedName + "." + name : file.qualify(name);
	}

	public String qualifiedName() {
		return this.qualifiedName;
	}

	public @Nullable TypeDecl enclosing() {
		return (TypeDecl) parent();
	}

	public boolean isInterface() {
		return Modifier.isInterface(this.modifiers);
	}

	public boolean inProject() {
		return file().origin() == Origin.PROJECT;
	}

	/** Whether only part of it is known, from the built-in table of library types. */
	public boolean isSketch() {
		return file().origin() == Origin.SKETCH;
	}

	public List<VariableDecl> fields() {
		return this.fields;
	}

	public List<MethodDecl> methods() {
		return this.methods;
	}

	public List<MethodDecl> constructors() {
		return this.constructors;
	}

	public List<TypeDecl> nested() {
		return this.nested;
	}

	/** Its constructors and methods. */
	public Stream<MethodDecl> callables() {
		return Stream.concat(this.constructors.stream(), this.methods.stream());
	}

	/** Its constructors and methods, and its initialisers as one more constructor. */
	public Stream<MethodDecl> code() {
		MethodDecl initializer = new MethodDecl(this, name(), site().line(), TypeName.of("void"));
		initializer.body = this.initializers;
		return Stream.concat(Stream.of(initializer), callables());
	}

	/** The type itself and its methods. */
	public Stream<Declaration> withMethods() {
		return Stream.concat(Stream.of(this), this.methods.stream());
	}

	/** The code of its initialisers, its constructors and its methods. */
	public Stream<Body> bodies() {
		return Stream.concat(Stream.of(this.initializers), callables().map(MethodDecl::body));
	}

	/** This type and all those within it. */
	public Stream<TypeDecl> withNested() {
		return Stream.concat(Stream.of(this), this.nested.stream().flatMap(TypeDecl::withNested));
	}

	/** This type and those around it, innermost first. */
	public Stream<TypeDecl> withEnclosing() {
		return Stream.iterate(this, Objects::nonNull, TypeDecl::enclosing);
	}

	public Body initializers() {
		return this.initializers;
	}

	/** The type itself, raw. */
	public Type type() {
		return new Type(Form.CLASS, this.qualifiedName, List.of(), file());
	}

	public @Nullable Type superclass() {
		return (this.superclass != null) ? NameResolver.forHeader(this).resolve(this.superclass) : null;
	}

	// Of Spring's annotations, only this one makes a configuration of a subclass.
	@Override
	Optional<Annotation> inherited() {
		boolean starts = this.superclass != null && inProject() && file().has(Use.NAME, "SpringApplication")
				&& this.annotations.stream().noneMatch((one) -> one.is(BOOT_APPLICATION));
		return starts ? hierarchy().stream()
			.filter(TypeDecl::isAbstract)
			.flatMap((type) -> type.annotations.stream())
			.filter((one) -> one.is(BOOT_APPLICATION))
			.findFirst() : Optional.empty();
	}

	/** All that it is known to extend or implement: classes first, nearest first. */
	public List<Type> ancestors() {
		if (this.ancestors == null) {
			// Sources that do not compile may inherit in a circle.
			this.ancestors = List.of();
			Map<String, Type> found = new LinkedHashMap<>();
			Stream.concat(Stream.ofNullable(this.superclass), this.interfaces.stream())
				.flatMap((name) -> NameResolver.forHeader(this).resolve(name).supertypes().stream())
				.filter((type) -> !type.name().equals(Type.OBJECT) && !type.name().equals(this.qualifiedName))
				.forEach((type) -> found.putIfAbsent(type.name(), type));
			this.ancestors = List.copyOf(found.values());
		}
		return this.ancestors;
	}

	/** This type and those of its ancestors whose declarations are at hand. */
	public List<TypeDecl> hierarchy() {
		// The ancestors are also empty while they are being worked out.
		if (ancestors().isEmpty()) {
			return List.of(this);
		}
		if (this.hierarchy == null) {
			this.hierarchy = Stream
				.concat(Stream.of(this), ancestors().stream().map(Type::declaration).filter(Objects::nonNull))
				.toList();
		}
		return this.hierarchy;
	}

	/** The part of its hierarchy that the checked sources declare. */
	public Stream<TypeDecl> ownHierarchy() {
		return hierarchy().stream().filter(TypeDecl::inProject);
	}

	/** Whether it extends and implements nothing from a library. */
	public boolean inheritsOnlyOwn() {
		return ancestors().stream().allMatch(Type::inProject);
	}

	/** Whether there is a declaration for all that it extends or implements. */
	public boolean hasKnownAncestors() {
		return hierarchy().size() > ancestors().size();
	}

	/**
	 * Whether it may inherit methods that neither the sources nor the class path show.
	 */
	public boolean mayInheritUnseen() {
		return !hasKnownAncestors() || hierarchy().stream().anyMatch(TypeDecl::isSketch);
	}

	/** Whether it extends or implements a library's type whose qualified name matches. */
	public boolean inherits(String namePattern) {
		return ancestors().stream().anyMatch((parent) -> !parent.inProject() && parent.name().matches(namePattern));
	}

	/** The project's types that extend or implement it. */
	public List<TypeDecl> subtypes() {
		if (this.subtypes == null) {
			this.subtypes = file().index().subtypes(this);
		}
		return this.subtypes;
	}

	/** Its own methods and those of its hierarchy, overridden ones included. */
	public Stream<MethodDecl> allMethods() {
		return hierarchy().stream().flatMap((type) -> type.methods.stream());
	}

	/** The field that this name means here: its own, an inherited one or an outer one. */
	public @Nullable VariableDecl field(String name) {
		TypeDecl enclosing = enclosing();
		return hierarchy().stream()
			.flatMap((type) -> type.fields.stream())
			.filter((field) -> field.name().equals(name))
			.findFirst()
			.orElseGet(() -> (enclosing != null) ? enclosing.field(name) : null);
	}

	/** The types that its text names, with the first line of each. */
	public Map<Type, Integer> mentionedTypes() {
		Map<Type, Integer> types = new LinkedHashMap<>();
		this.mentions.forEach((name, line) -> types.merge(resolve(name), line, Math::min));
		return types;
	}

	@Nullable TypeDecl nested(String name) {
		for (TypeDecl type : this.nested) {
			if (type.name().equals(name)) {
				return type;
			}
		}
		return null;
	}

}
