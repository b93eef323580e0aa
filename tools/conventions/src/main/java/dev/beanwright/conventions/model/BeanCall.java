package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * A direct call to a {@code Bean} method.
 *
 * @param caller the method that makes it, or the class for an initialiser
 * @param call the call itself
 * @param target the method that carries the annotation
 * @param receiver the class that it is called on, as far as the source tells
 */
public record BeanCall(Declaration caller, Call call, MethodDecl target, TypeDecl receiver) {

	static List<BeanCall> in(TypeDecl type, Set<String> beanMethodNames) {
		List<BeanCall> calls = new ArrayList<>();
		BiConsumer<Declaration, Body> collect = (caller, body) -> body.calls()
			.stream()
			.filter((call) -> beanMethodNames.contains(call.name()))
			.forEach((call) -> of(caller, call).ifPresent(calls::add));
		collect.accept(type, type.initializers());
		JavaBeans.concat(type.methods(), type.constructors())
			.forEach((method) -> collect.accept(method, method.body()));
		return calls;
	}

	public static Optional<BeanCall> of(Declaration caller, Call call) {
		// An override that calls up to its parent is still making its own bean.
		if (call.receiver() == Implicit.SUPER && caller.name().equals(call.name())) {
			return Optional.empty();
		}
		for (TypeDecl receiver : receivers(caller.owner(), call)) {
			List<MethodDecl> methods = methods(receiver, call).toList();
			if (!methods.isEmpty()) {
				// Among overloads that take as many arguments, the one that is meant is
				// not known.
				return methods.stream()
					.filter((method) -> method.has(Names.BEAN) && methods.stream().allMatch(method::hasSignatureOf))
					.findFirst()
					.map((target) -> new BeanCall(caller, call, target, receiver));
			}
		}
		return Optional.empty();
	}

	/** The method and the helpers of its own class that it calls, directly or not. */
	public static Set<MethodDecl> withHelpers(MethodDecl method) {
		return Reachable.from(List.of(method),
				(code) -> code.calls()
					.filter((call) -> call.receiver() == Implicit.THIS)
					.flatMap((call) -> methods(method.owner(), call))
					.filter((helper) -> !helper.has(Names.BEAN)));
	}

	/** The methods of a type that a call may mean. */
	public static Stream<MethodDecl> methods(TypeDecl type, Call call) {
		return type.allMethods().filter(call::mayMean);
	}

	/** The project's methods that a call may run, with their bodies. */
	public static List<MethodDecl> implementations(TypeDecl caller, Call call) {
		return receivers(caller, call).stream()
			.flatMap((type) -> (call.receiver() == Implicit.SUPER) ? type.hierarchy().stream().skip(1)
					: Stream.concat(type.hierarchy().stream(), type.subtypes().stream()))
			.filter(TypeDecl::inProject)
			.flatMap((type) -> type.methods().stream())
			.filter((target) -> call.mayMean(target) && !target.isAbstract())
			.toList();
	}

	/** The project's types that a call may be made on, nearest first. */
	public static List<TypeDecl> receivers(TypeDecl caller, Call call) {
		Receiver receiver = call.receiver();
		if (call.isOwn()) {
			return JavaBeans.concat(caller.withEnclosing().toList(), caller.file().staticSourcesOf(call.name()));
		}
		Type type = receiver.valueType();
		return (type != null) ? type.ownDeclaration().toList() : List.of();
	}

	/**
	 * Whether the bean exists when the call runs. If not, the call makes the only object.
	 */
	public boolean meetsBean() {
		return !Guard.around(this.target).isAlternativeTo(Guard.around(this.caller));
	}

	/** Whether a profile or a condition may leave the bean out where the call runs. */
	public boolean mayLackBean() {
		Guard guard = this.target.isStatic() ? Guard.around(this.target) : Guard.of(this.target);
		return !Guard.around(this.caller).implies(guard) && !guard.holdsUnlessReplaced();
	}

	public Site site() {
		return this.caller.site().at(this.call.line());
	}

}
