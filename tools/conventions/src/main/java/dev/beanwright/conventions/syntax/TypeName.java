package dev.beanwright.conventions.syntax;

import java.util.List;

import dev.beanwright.conventions.syntax.Type.Form;

/**
 * A type as the source spells it.
 *
 * @param form what kind of type it is
 * @param name the simple or qualified name, if it has one
 * @param arguments the type arguments, a wildcard's bound, or an array's component
 */
record TypeName(Form form, String name, List<TypeName> arguments) {

	static TypeName of(String name) {
		return new TypeName(Form.CLASS, name.intern(), List.of());
	}

	static TypeName around(Form form, TypeName inner) {
		return new TypeName(form, "", List.of(inner));
	}

	/** Its simple name, without type arguments. */
	String erasure() {
		return (this.form == Form.ARRAY) ? this.arguments.get(0).erasure() + "[]" : Type.simpleName(this.name);
	}

}
