package dev.beanwright.conventions.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

import com.github.javaparser.Position;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Value.ClassLiteral;

/**
 * What the rules need to know of a piece of code.
 *
 * @param calls the methods that it calls or refers to
 * @param fields the names that it uses and does not declare
 * @param flows for each field that it assigns, and for {@code super}, the names that go
 * in
 * @param creations the objects that it makes with {@code new}
 * @param classLiterals the classes that it names with {@code .class}
 * @param results what it returns
 * @param reads the first line on which it reads each field, lambdas and inner classes
 * aside
 * @param stored the last value that it puts in each field
 * @param shape its text, without layout and with its variables numbered
 */
public record Body(List<Call> calls, Set<String> fields, Map<String, Set<String>> flows, List<Creation> creations,
		List<ClassLiteral> classLiterals, List<Receiver> results, Map<String, Integer> reads,
		Map<String, Receiver> stored, String shape) {

	static final Body EMPTY = new Body(List.of(), Set.of(), Map.of(), List.of(), List.of(), List.of(), Map.of(),
			Map.of(), "");

	/** The creation that is its only result, if there is one. */
	public @Nullable Creation returned() {
		return (this.results.size() == 1 && this.results.get(0) instanceof Creation only) ? only : null;
	}

	/** Whether it calls a method on the field, in no branch and at once. */
	public boolean dereferences(String field) {
		return this.calls.stream()
			.anyMatch((call) -> call.isOn(field) && !call.deferred() && !call.surroundings().conditional());
	}

	/** Whether it assigns the field, of this object or of another. */
	public boolean assigns(String field) {
		return this.flows.keySet().stream().map(Type::simpleName).anyMatch(field::equals);
	}

	/** Whether it stores a parameter as it comes. */
	public boolean storesParameter() {
		return this.stored.values().stream().anyMatch(Parameter.class::isInstance);
	}

	public boolean calls(String... names) {
		return this.calls.stream().map(Call::name).anyMatch(List.of(names)::contains);
	}

	/**
	 * What a method is called on. A local variable stands for the last value put in it.
	 */
	public sealed interface Receiver {

		/** Its declared type, unless it is a call's result or has none. */
		default @Nullable Type valueType() {
			if (this instanceof Parameter parameter) {
				return parameter.variable().type();
			}
			if (this instanceof Named named) {
				return named.type();
			}
			if (this instanceof Typed typed) {
				return typed.declared().type();
			}
			return (this instanceof Creation creation) ? creation.created().type() : null;
		}

	}

	/**
	 * A receiver that has no name.
	 */
	public enum Implicit implements Receiver {

		THIS, SUPER, UNKNOWN

	}

	/**
	 * A parameter of the method.
	 *
	 * @param variable its declaration
	 */
	public record Parameter(VariableDecl variable) implements Receiver {
	}

	/**
	 * A name from outside the method.
	 *
	 * @param name a field's or a type's
	 * @param scope where it is used
	 */
	public record Named(String name, Declaration scope) implements Receiver {

		public @Nullable VariableDecl field() {
			return new NameResolver(this.scope).field(this.name);
		}

		public Type type() {
			VariableDecl field = field();
			return (field != null) ? field.type() : this.scope.resolve(this.name);
		}

	}

	/**
	 * A value of which only the type is known.
	 *
	 * @param declared that type
	 */
	public record Typed(ClassLiteral declared) implements Receiver {
	}

	/**
	 * A {@code new} expression.
	 *
	 * @param created the class
	 * @param arguments what its constructor is given
	 * @param anonymous whether it has a body of its own
	 * @param line the line on which it starts
	 */
	public record Creation(ClassLiteral created, List<Value> arguments, boolean anonymous,
			int line) implements Receiver {
	}

	/**
	 * A call, which in a chain is the receiver of the next.
	 *
	 * @param receiver what it is called on
	 * @param name the method
	 * @param arguments what it is given, or null for a method reference
	 * @param line the line of the method's name
	 * @param position its place among the other calls of the same code
	 * @param command whether its result is thrown away, so that it is made for its effect
	 * @param surroundings when it runs
	 */
	public record Call(Receiver receiver, String name, @Nullable List<Receiver> arguments, int line, Position position,
			boolean command, Surroundings surroundings) implements Receiver {

		/** Whether it is in a lambda or an inner class, and so may run later. */
		public boolean deferred() {
			return this.surroundings.deferred();
		}

		/** Whether the two stand in branches of which only one is taken. */
		public boolean excludes(Call other) {
			return skips(other) || other.skips(this);
		}

		private boolean skips(Call other) {
			return this.surroundings.skipped().stream().anyMatch((range) -> range.contains(other.position));
		}

		/** Whether it is given such a value. */
		public boolean passes(Predicate<Receiver> value) {
			return this.arguments != null && this.arguments.stream().anyMatch(value);
		}

		/** Whether an object makes it on itself. */
		public boolean isOwn() {
			return this.receiver == Implicit.THIS || this.receiver == Implicit.SUPER;
		}

		/** Whether it is made on the field of this name. */
		public boolean isOn(String field) {
			return this.receiver instanceof Named named && named.name().equals(field);
		}

		/** Whether its name and the number of its arguments fit the method. */
		public boolean mayMean(MethodDecl method) {
			return this.name.equals(method.name()) && (this.arguments == null || method.accepts(this.arguments.size()));
		}

		/**
		 * Whether it is made on an object that the class was given, and not on a logger
		 * or a list of its own.
		 */
		public boolean reachesCollaborator() {
			VariableDecl field = (this.receiver instanceof Named named) ? named.field() : null;
			return field != null && !field.isStatic() && !field.isComputed();
		}

	}

}
