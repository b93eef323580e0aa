package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * The part of {@link NeverInjected} that looks for a class with injected fields after
 * {@code new}.
 *
 * @param project the checkout
 * @param type the class that is looked for
 */
record HandMadeObjects(Project project, TypeDecl type) {

	/** The methods by which Spring is asked to fill or take over an object. */
	private static final List<String> INJECTING = List.of("autowireBean", "autowireBeanProperties", "initializeBean",
			"configureBean", "processInjection", "processInjectionBasedOnCurrentContext",
			"processInjectionBasedOnServletContext", "postProcess", "registerBean", "registerSingleton", "setTarget");

	static boolean injects(Call call) {
		// Whatever is handed the object itself may have it filled.
		return INJECTING.contains(call.name()) || call.passes(Implicit.THIS::equals);
	}

	void report(Reporter reporter) {
		// Other containers read the standard annotations too.
		List<VariableDecl> fields = this.type.ownHierarchy()
			.flatMap((owner) -> NeverInjected.injectedFields(owner).stream())
			.filter((field) -> field.has(Names.AUTOWIRED, Names.VALUE) || Roles.isStereotyped(this.type))
			.filter((field) -> !Lombok.hasSetter(field))
			.toList();
		if (fields.isEmpty() || this.type.hasLike("Configurable")) {
			return;
		}
		for (TypeDecl user : this.project.index().using(Use.CREATION, this.type.name()).toList()) {
			check(user, user.initializers(), fields, reporter);
			user.callables().forEach((method) -> check(method, method.body(), fields, reporter));
		}
	}

	private void check(Declaration where, Body body, List<VariableDecl> fields, Reporter reporter) {
		for (Creation creation : body.creations()) {
			if (creation.created().type().name().equals(this.type.qualifiedName())
					&& !isHandedOver(creation, body, where)) {
				fields.stream()
					.filter((field) -> isNeeded(field) && !body.assigns(field.name())
							&& mayBeRead(field, creation, body, where.owner()))
					.findFirst()
					.ifPresent((field) -> reporter.add(where.site().at(creation.line()), this.type.name(),
							harm(creation, body, field, where),
							"Spring does not see this new " + this.type.name() + ", so its '" + field.name()
									+ "' is never injected.",
							"Have a " + this.type.name()
									+ " bean injected here, or pass it what it needs through its constructor."));
			}
		}
	}

	/**
	 * Whether the object is passed on, or is asked for something that takes the field.
	 */
	private boolean mayBeRead(VariableDecl field, Creation creation, Body body, TypeDecl user) {
		Predicate<Receiver> isIt = (value) -> creation.equals(value)
				|| (value instanceof Body.Named named && creation.equals(body.stored().get(named.name())));
		List<Call> calls = user.bodies().flatMap((code) -> code.calls().stream()).toList();
		boolean passedOn = calls.stream().anyMatch((call) -> call.passes(isIt));
		// A project that has objects filled anywhere may do so wherever it is passed.
		if (passedOn && INJECTING.stream().anyMatch((method) -> this.project.index().has(Use.CALL, method))) {
			return false;
		}
		// Without a supertype, nothing that it is passed to can be counted on to call it.
		return (passedOn && !this.type.ancestors().isEmpty())
				|| calls.stream().anyMatch((call) -> isIt.test(call.receiver()) && leadsTo(call, field));
	}

	// A method that is inherited from a library, such as start(), may call any of the
	// class's own.
	private boolean leadsTo(Call call, VariableDecl field) {
		List<MethodDecl> methods = this.type.ownHierarchy()
			.flatMap((owner) -> owner.methods().stream())
			.filter(call::mayMean)
			.toList();
		return methods.isEmpty() ? !this.type.inheritsOnlyOwn() && !this.type.file().importsFrom("lombok.")
				: methods.stream()
					.allMatch((method) -> BeanCall.withHelpers(method)
						.stream()
						.anyMatch((code) -> code.body().fields().contains(field.name())));
	}

	private static boolean isHandedOver(Creation creation, Body body, Declaration where) {
		boolean madeForBean = where.has(Names.BEAN) && where instanceof MethodDecl method
				&& (creation.created().type().fits(method.returnType()) == Match.YES
						|| method.returnType().simpleName().equals("IntegrationFlow"));
		// A call to a bean's method may give the bean, whatever it is passed.
		boolean ignored = body.calls()
			.stream()
			.anyMatch((call) -> call.passes(creation::equals) && BeanCall.of(where, call).isPresent());
		return body.results().contains(creation) || madeForBean || ignored
				|| where.owner().bodies().anyMatch((code) -> code.calls(INJECTING.toArray(String[]::new)))
				|| Roles.beanMethods(where.owner())
					.stream()
					.flatMap((method) -> method.body().results().stream())
					.anyMatch((result) -> result instanceof Body.Named named
							&& creation.equals(body.stored().get(named.name())));
	}

	/** Whether its class reads the field, and has no other way to fill it. */
	private boolean isNeeded(VariableDecl field) {
		TypeDecl owner = field.owner();
		List<Body> bodies = Stream
			.concat(Stream.of(owner.initializers()),
					owner.callables().filter((method) -> !isIdleSetter(method)).map(MethodDecl::body))
			.toList();
		// A read in a constructor has a finding of its own.
		return owner.methods().stream().anyMatch((method) -> method.body().fields().contains(field.name()))
				&& bodies.stream()
					.noneMatch((body) -> body.flows().containsKey(field.name())
							|| body.calls().stream().anyMatch(HandMadeObjects::injects));
	}

	// Such a setter is there for tests.
	private boolean isIdleSetter(MethodDecl method) {
		return !method.isConstructor() && method.body().storesParameter()
				&& !this.project.unread().mentions(method.name()) && Stream.of(Use.CALL, Use.OWN_CALL)
					.noneMatch((use) -> this.project.index().using(use, method.name()).findAny().isPresent());
	}

	private Severity harm(Creation creation, Body body, VariableDecl field, Declaration where) {
		if (where instanceof MethodDecl method && !this.project.callers().isReached(method)) {
			return Severity.ADVICE;
		}
		// A bean that is only used behind a test may be optional, while a setting is
		// simply lost.
		if (!field.has(Names.VALUE) && field.owner().bodies().noneMatch((code) -> code.dereferences(field.name()))) {
			return Severity.ADVICE;
		}
		// An earlier call may have set the object up to do without the field, and a main
		// method may be a mere trial.
		return Severity.of(!where.name().equals("main") && body.calls()
			.stream()
			.filter((call) -> creation.equals(call.receiver()))
			.limit(1)
			.flatMap((call) -> BeanCall.methods(this.type, call))
			.anyMatch((method) -> method.body().dereferences(field.name())));
	}

}
