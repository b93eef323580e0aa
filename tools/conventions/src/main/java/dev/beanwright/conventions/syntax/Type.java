package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

/**
 * A resolved type. Its name is qualified, unless it may come from any of several wildcard
 * imports.
 */
public final class Type {

	static final String OBJECT = "java.lang.Object";

	private static final Map<String, String> BOXES = Map.of("int", "Integer", "long", "Long", "short", "Short", "byte",
			"Byte", "char", "Character", "boolean", "Boolean", "float", "Float", "double", "Double");

	private final Form form;

	private final String name;

	private final List<Type> arguments;

	private final JavaFile origin;

	private @Nullable TypeDecl declaration;

	Type(Form form, String name, List<Type> arguments, JavaFile origin) {
		this.form = form;
		this.name = name;
		this.arguments = arguments;
		this.origin = origin;
	}

	public static String simpleName(String name) {
		return name.substring(name.lastIndexOf('.') + 1);
	}

	public Form form() {
		return this.form;
	}

	public String name() {
		return this.name;
	}

	public String simpleName() {
		return simpleName(this.name);
	}

	public List<Type> arguments() {
		return this.arguments;
	}

	/** The class that stands for a primitive type, or else the type itself. */
	public Type boxed() {
		String box = (this.form != Form.CLASS) ? null : BOXES.get(this.name);
		return (box != null) ? new Type(Form.CLASS, "java.lang." + box, List.of(), this.origin) : this;
	}

	public @Nullable TypeDecl declaration() {
		if (this.declaration == null && this.form == Form.CLASS) {
			this.declaration = this.origin.index().find(this.name, this.origin.module());
		}
		return this.declaration;
	}

	/** Its declaration, if the checked sources have it. */
	public Stream<TypeDecl> ownDeclaration() {
		return Stream.ofNullable(inProject() ? declaration() : null);
	}

	/** Whether the checked sources declare it. */
	public boolean inProject() {
		return this.form == Form.CLASS && this.origin.index().inProject(this.name);
	}

	/** This type and all that it is known to extend or implement, nearest first. */
	public List<Type> supertypes() {
		TypeDecl declaration = declaration();
		List<Type> all = new ArrayList<>(List.of(this));
		if (declaration != null) {
			declaration.ancestors().forEach((ancestor) -> all.add(bind(ancestor, declaration)));
		}
		return all;
	}

	/** This type seen as one of its supertypes, with the arguments that it has there. */
	public @Nullable Type as(String supertype) {
		return nearest((type) -> type.isCalled(supertype));
	}

	// Binding is the costly part, so only the match is bound.
	private @Nullable Type nearest(Predicate<Type> wanted) {
		if (wanted.test(this)) {
			return this;
		}
		TypeDecl declaration = declaration();
		if (declaration != null) {
			for (Type ancestor : declaration.ancestors()) {
				if (wanted.test(ancestor)) {
					return bind(ancestor, declaration);
				}
			}
		}
		return null;
	}

	public boolean is(String supertype) {
		return as(supertype) != null;
	}

	/** The type of a member of a supertype, with this type's arguments filled in. */
	public Type member(Type declared, TypeDecl owner) {
		Type view = as(owner.qualifiedName());
		return (view != null) ? view.bind(declared, owner) : declared;
	}

	/** Whether a value of this type can be assigned to the required one. */
	public Match fits(Type required) {
		if (this.form != Form.CLASS || required.form != Form.CLASS) {
			return sameAs(required);
		}
		Type view = nearest((type) -> type.isCalled(required.name) || required.isCalled(type.name));
		if (view == null) {
			if (required.name.equals(OBJECT)) {
				return Match.YES;
			}
			// A library's type cannot extend one of the project's.
			return (required.inProject() || isFullyKnown()) ? Match.NO : Match.MAYBE;
		}
		Match match = Match.YES;
		for (int i = 0; i < required.arguments.size(); i++) {
			match = match
				.and(required.arguments.get(i).admits((i < view.arguments.size()) ? view.arguments.get(i) : null));
		}
		return match;
	}

	private boolean isFullyKnown() {
		return supertypes().stream().map(Type::declaration).allMatch((type) -> type != null && !type.isSketch());
	}

	private Match admits(@Nullable Type argument) {
		if (this.form == Form.EXTENDS && this.arguments.get(0).name.equals(OBJECT)) {
			return Match.YES;
		}
		if (argument == null) {
			return Match.MAYBE;
		}
		return switch (this.form) {
			case EXTENDS -> argument.fits(this.arguments.get(0));
			case SUPER -> this.arguments.get(0).fits(argument);
			default -> sameAs(argument);
		};
	}

	private Match sameAs(Type other) {
		if (isOpen() || other.isOpen()) {
			return Match.MAYBE;
		}
		if (this.form != other.form || !(isCalled(other.name) || other.isCalled(this.name))) {
			return Match.NO;
		}
		Match match = (this.arguments.size() != other.arguments.size()) ? Match.MAYBE : Match.YES;
		for (int i = 0; i < Math.min(this.arguments.size(), other.arguments.size()); i++) {
			Type argument = this.arguments.get(i);
			boolean identical = argument.form != Form.VARIABLE && argument.equals(other.arguments.get(i));
			match = match.and(identical ? Match.YES : argument.sameAs(other.arguments.get(i)));
		}
		return match;
	}

	private boolean isOpen() {
		return this.form != Form.CLASS && this.form != Form.ARRAY;
	}

	private boolean isCalled(String qualifiedName) {
		return this.name.equals(qualifiedName) || (qualifiedName.endsWith(this.name)
				&& this.origin.wildcards.stream().anyMatch((from) -> qualifiedName.equals(from + "." + this.name)));
	}

	Type bind(Type type, TypeDecl declaration) {
		int position = (type.form != Form.VARIABLE) ? -1 : declaration.typeParameters.indexOf(type.name);
		if (position >= 0 && position < this.arguments.size()) {
			return this.arguments.get(position);
		}
		return (type.arguments.isEmpty() || this.arguments.isEmpty()) ? type : new Type(type.form, type.name,
				type.arguments.stream().map((argument) -> bind(argument, declaration)).toList(), type.origin);
	}

	@Override
	public boolean equals(@Nullable Object object) {
		return object instanceof Type other && this.form == other.form && this.name.equals(other.name)
				&& this.arguments.equals(other.arguments);
	}

	@Override
	public int hashCode() {
		return Objects.hash(this.name, this.arguments);
	}

	/** The type as a person would write it, without packages. */
	@Override
	public String toString() {
		String inner = this.arguments.stream().map(Type::toString).collect(Collectors.joining(", "));
		return switch (this.form) {
			case ARRAY -> inner + "[]";
			case EXTENDS -> inner.equals("Object") ? "?" : "? extends " + inner;
			case SUPER -> "? super " + inner;
			default -> this.name.replaceFirst("^([a-z_]\\w*\\.)+", "") + (inner.isEmpty() ? "" : "<" + inner + ">");
		};
	}

	public enum Form {

		CLASS, ARRAY, VARIABLE, EXTENDS, SUPER

	}

}
