package dev.beanwright.conventions.syntax;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

import org.jspecify.annotations.Nullable;

/**
 * The value of an annotation's attribute or of a constant.
 */
public sealed interface Value {

	/** The value as text, if the sources settle it. */
	default @Nullable String text() {
		return text(this, new HashSet<>());
	}

	/** Whether it is spelt out, with no constant in it. */
	default boolean isLiteral() {
		return this instanceof Literal
				|| (this instanceof Sum sum && sum.left().isLiteral() && sum.right().isLiteral());
	}

	/**
	 * The value as a whole number, if it is one literal in decimal or a constant for one.
	 */
	default OptionalInt number() {
		String text = text();
		if (text == null || this instanceof Sum || !text.matches("0|-?[1-9]\\d{0,9}")) {
			return OptionalInt.empty();
		}
		VariableDecl field = (this instanceof Constant constant) ? constant.field() : null;
		return (field != null && field.initializer != null) ? field.initializer.number()
				: OptionalInt.of((int) Long.parseLong(text));
	}

	/** A string that is equal for equal values, even those that are not known. */
	default String identity() {
		String text = text();
		if (text != null) {
			return text;
		}
		if (this instanceof ClassLiteral literal) {
			return literal.type().name();
		}
		if (this instanceof Sum sum) {
			return sum.left().identity() + sum.right().identity();
		}
		if (this instanceof Nested nested) {
			return nested.annotation().identity();
		}
		return (this instanceof Constant constant) ? Type.simpleName(constant.name()) : toString();
	}

	private static @Nullable String text(Value value, Set<VariableDecl> following) {
		if (value instanceof Literal literal) {
			return literal.value();
		}
		if (value instanceof Sum sum) {
			String left = text(sum.left(), following);
			String right = (left != null && left.length() < 1000) ? text(sum.right(), following) : null;
			return (right != null) ? left + right : null;
		}
		VariableDecl field = (value instanceof Constant constant) ? constant.field() : null;
		if (field == null || field.initializer == null || !following.add(field)) {
			return null;
		}
		String text = text(field.initializer, following);
		following.remove(field);
		return text;
	}

	record Literal(String value) implements Value {
	}

	record Sum(Value left, Value right) implements Value {
	}

	record Nested(Annotation annotation) implements Value {
	}

	record Unknown(int line) implements Value {
	}

	record Constant(String name, Declaration scope) implements Value {

		public @Nullable VariableDecl field() {
			return new NameResolver(this.scope).field(this.name);
		}

	}

	record ClassLiteral(String name, Declaration scope) implements Value {

		public Type type() {
			return this.scope.resolve(TypeName.of(this.name));
		}

	}

}
