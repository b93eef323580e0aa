package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.JavaFile.Origin;
import dev.beanwright.conventions.syntax.Type.Form;

/**
 * Finds what a name means at one place, by Java's rules of scope.
 */
final class NameResolver {

	private final Declaration scope;

	private final JavaFile file;

	private final boolean header;

	NameResolver(Declaration scope) {
		this(scope, false);
	}

	private NameResolver(Declaration scope, boolean header) {
		this.scope = scope;
		this.file = scope.file();
		this.header = header;
	}

	/** For a type's annotations and supertypes, where its members are not in scope. */
	static NameResolver forHeader(Declaration scope) {
		return new NameResolver(scope, true);
	}

	Type resolve(TypeName type) {
		List<Type> arguments = type.arguments().isEmpty() ? List.of()
				: type.arguments().stream().map(this::resolve).toList();
		if (type.form() != Form.CLASS) {
			return new Type(type.form(), type.name(), arguments, this.file);
		}
		for (Declaration outer = this.scope; outer != null; outer = outer.parent()) {
			if (outer.typeParameters.contains(type.name())) {
				return new Type(Form.VARIABLE, type.name(), List.of(), this.file);
			}
		}
		return new Type(Form.CLASS, qualify(type.name()), arguments, this.file);
	}

	/** The field that a simple or qualified name refers to. */
	@Nullable VariableDecl field(String name) {
		int dot = name.lastIndexOf('.');
		List<TypeDecl> owners = new ArrayList<>();
		if (dot >= 0) {
			Optional.ofNullable(resolve(TypeName.of(name.substring(0, dot))).declaration()).ifPresent(owners::add);
		}
		else {
			owners.add(this.scope.owner());
			owners.addAll(this.file.staticSourcesOf(name));
		}
		return owners.stream()
			.flatMap((owner) -> Stream.ofNullable(owner.field(name.substring(dot + 1))))
			.findFirst()
			.orElse(null);
	}

	private String qualify(String name) {
		int dot = name.indexOf('.');
		if (this.file.origin() == Origin.CLASS_FILE || name.isEmpty()
				|| (dot > 0 && Character.isLowerCase(name.charAt(0)))) {
			return name;
		}
		return (dot < 0) ? qualifySimple(name) : qualifySimple(name.substring(0, dot)) + name.substring(dot);
	}

	private String qualifySimple(String name) {
		List<TypeDecl> around = enclosingTypes();
		for (TypeDecl type : around) {
			TypeDecl member = type.nested(name);
			if (member != null) {
				return member.qualifiedName();
			}
		}
		String imported = this.file.imports.get(name);
		if (imported != null) {
			return imported;
		}
		// Inherited types really come first, but looking there means parsing every
		// supertype.
		TypeIndex index = this.file.index();
		if (index.exists(this.file.qualify(name))) {
			return this.file.qualify(name);
		}
		for (String wildcard : this.file.wildcards) {
			if (index.exists(wildcard + "." + name)) {
				return wildcard + "." + name;
			}
		}
		return index.exists("java.lang." + name) ? "java.lang." + name : inheritedOrFamiliar(name, around);
	}

	private String inheritedOrFamiliar(String name, List<TypeDecl> around) {
		// A snippet with no imports at all means the usual Spring and JDK types.
		boolean snippet = this.file.imports.isEmpty() && this.file.wildcards.isEmpty();
		return around.stream()
			.flatMap((type) -> type.hierarchy().stream())
			.flatMap((type) -> Stream.ofNullable(type.nested(name)))
			.map(TypeDecl::qualifiedName)
			.findFirst()
			.orElseGet(() -> snippet ? this.file.index().familiar(name) : name);
	}

	private List<TypeDecl> enclosingTypes() {
		Declaration innermost = this.header ? this.scope.parent() : this.scope;
		return (innermost != null) ? innermost.owner().withEnclosing().toList() : List.of();
	}

}
