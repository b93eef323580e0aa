package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import com.github.javaparser.ast.Node;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Qualifier;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * Turns something that a configuration is given into a parameter of the methods that use
 * it.
 */
final class InjectionFix {

	private final Checkout checkout;

	private final ClassText owner;

	private final CallFix calls;

	private final VariableDecl point;

	private final Set<Edit> edits;

	private String declaring = "";

	InjectionFix(Checkout checkout, NameConstants constants, VariableDecl point, Set<Edit> edits) throws Obstacle {
		this.checkout = checkout;
		this.owner = checkout.text(point.owner());
		this.calls = new CallFix(checkout, constants, this.owner, edits);
		this.point = point;
		this.edits = edits;
	}

	String move() throws Obstacle {
		JavaText file = this.owner.file();
		InjectedField injected = new InjectedField(this.owner, this.point);
		String field = injected.field.name();
		List<Node> uses = injected.uses();
		NewParameter parameter = new NewParameter(this.checkout, this.owner);
		for (Node use : uses) {
			Obstacle.when(this.owner.isInInnerClass(use) && !file.of(use).equals(this.point.name()),
					"an inner class uses '" + field + "'");
			MethodDecl user = this.owner.methodAround(use, "'" + field + "' is used");
			parameter.bringTo(user);
			Obstacle.when(
					this.owner.method(user)
						.getBody()
						.stream()
						.anyMatch((body) -> !ClassText.declarations(body, field).isEmpty()),
					user.name() + "() has a variable of the same name");
		}
		this.checkout.outsiders().requireNoSubclass(this.owner);
		this.checkout.outsiders().requireLeftToSpring(this.owner, injected.field);
		MethodDecl setter = this.point.method();
		if (setter != null && !setter.isConstructor()) {
			this.checkout.outsiders().requireNoCaller(this.owner, setter.name());
		}
		Obstacle.when(uses.isEmpty(), "nothing reads it, and it may be there to fail the start or to order the beans");
		requireSameValue(injected, parameter.beans());
		NewParameter.Variable variable = new NewParameter.Variable(annotations(injected), injected.type,
				this.point.name());
		Obstacle.when(!parameter.canBe(variable, uses), "the name '" + variable.name() + "' is taken where it is used");
		this.edits.addAll(injected.removals());
		uses.stream()
			.filter((use) -> !file.of(use).equals(variable.name()))
			.forEach((use) -> this.edits.add(new Edit.Replacement(file, file.span(use), variable.name())));
		List<MethodDecl> changed = parameter.add(variable, injected.comments(), this.edits);
		for (MethodDecl method : changed) {
			Obstacle.when(!Roles.isProxied(this.owner.type()) && !this.owner.callsTo(method).isEmpty(),
					"the call to " + method.name() + "() is a bug, which is to be fixed first");
		}
		String others = this.calls.replaceCallsTo(changed);
		return this.declaring + parameter.advice(variable) + ", and remove the field." + others;
	}

	private void requireSameValue(InjectedField injected, List<MethodDecl> users) throws Obstacle {
		for (MethodDecl method : Roles.beanMethods(this.owner.type())) {
			Obstacle.when(!method.isStatic() && method.returnType().is(Names.FACTORY_POST_PROCESSOR),
					method.name() + "() has the class made before anything can be injected");

		}
		boolean scoped = users.stream().anyMatch((user) -> !Roles.isSingleton(user) || user.hasLike("\\w+Scope"));
		boolean repeated = scoped || users.size() > 1;
		Obstacle.when(repeated && Rivals.isContainer(this.point.type()), "several beans share the one collection");
		Optional<Annotation> value = find(injected, Names.VALUE);
		if (value.isPresent()) {
			Obstacle.when(scoped, "a bean that is no singleton would read the setting again each time");
			Obstacle.when(
					repeated && value.get()
						.constants("value")
						.stream()
						.anyMatch((text) -> text.contains("#{") || text.contains("random.")),
					"each parameter might get another value");
			return;
		}
		Obstacle.when(injected.field.isInitialized(), "'" + injected.field.name() + "' has a value of its own");
		Obstacle.when(
				repeated && !this.point.type().inProject()
						&& this.point.type().simpleName().matches(".*(?<!RestTemplate)Builder|.*HttpSecurity"),
				"it may be a prototype, which several beans now share");
		requireNoOwnCandidate(injected);
		for (Application application : this.checkout.loading(this.owner.type())) {
			Needs needs = this.checkout.needs(application);
			for (Choice choice : needs.choicesFor(this.point)) {
				boolean direct = choice.point().timing() != InjectionPoint.Timing.LAZY;
				for (Bean bean : choice.chosen()) {
					Obstacle.when(direct && !bean.isEager() && !bean.scope().isProxied(),
							bean + " is lazy or no singleton, so where it is injected decides when it is made");
				}
				Obstacle.when(
						direct && needs.closure(choice.chosen(), this.owner.type())
							.stream()
							.anyMatch((bean) -> bean.method() != null && users.contains(bean.method())),
						"it needs the bean that would take it, which closes a cycle");
			}
		}
	}

	// A configuration is offered its own beans last, but its methods' parameters are not.
	private void requireNoOwnCandidate(InjectedField injected) throws Obstacle {
		Type type = this.point.type();
		while (!type.arguments().isEmpty() && (Rivals.isContainer(type) || type.form() == Type.Form.EXTENDS
				|| type.simpleName().matches("Optional|ObjectProvider|ObjectFactory|Provider"))) {
			type = type.arguments().get(type.arguments().size() - 1);
		}
		Optional<String> asked = find(injected, Names.QUALIFIER)
			.flatMap((one) -> one.texts("value").stream().findFirst());
		for (MethodDecl method : Roles.beanMethods(this.owner.type())) {
			boolean excluded = asked.isPresent() && !Roles.beanNames(method).contains(asked.get())
					&& !method.has(Names.QUALIFIER);
			Obstacle.when(!excluded && Rivals.mayFit(method.returnType(), type),
					method.name() + "() of the same class may fit it, and counts for more with a parameter");
		}
	}

	private List<String> annotations(InjectedField injected) throws Obstacle {
		List<String> kept = new ArrayList<>();
		for (InjectedField.Written written : injected.annotations) {
			Annotation annotation = written.model();
			if (annotation.is(Names.VALUE, Names.QUALIFIER, Names.LAZY, "jakarta.inject.Named", Names.JAVAX_NAMED)
					|| annotation.isFalse("required") || annotation.type().simpleName().equals("Nullable")
					|| isOwnQualifier(annotation)) {
				kept.add(written.text());
			}
			else {
				Obstacle.when(
						!annotation.is(Names.AUTOWIRED, Names.JAKARTA_INJECT, Names.JAVAX_INJECT,
								Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE)
								&& !annotation.type().simpleName().matches("NonNull|SuppressWarnings"),
						annotation + " may not mean the same on a parameter");
			}
		}
		Optional<String> name = pickedName(injected);
		if (name.isPresent()) {
			Obstacle.when(injected.annotations.stream().anyMatch((one) -> Qualifier.isOne(one.model())),
					"both a qualifier and a name pick the bean");
			CallFix.Qualifying qualifying = this.calls.qualify(name.get(), null);
			kept.addAll(qualifying.annotations());
			this.declaring = qualifying.declaring();
		}
		return kept;
	}

	private static boolean isOwnQualifier(Annotation annotation) {
		TypeDecl type = annotation.type().declaration();
		Annotation target = (type != null) ? type.annotation("java.lang.annotation.Target") : null;
		return annotation.type().inProject() && Qualifier.isOne(annotation)
				&& (target == null || target.constants("value").contains("PARAMETER"));
	}

	/** The name by which the point gets its bean, if its type is not enough. */
	private Optional<String> pickedName(InjectedField injected) throws Obstacle {
		Optional<Annotation> resource = find(injected, Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE);
		Obstacle.when(resource
			.filter((one) -> !one.values("type", "lookup", "mappedName").isEmpty() || one.hasUnknown("name"))
			.isPresent(), "@Resource looks it up in a way that a parameter cannot");
		Set<String> names = new HashSet<>();
		boolean byType = false;
		for (Application application : this.checkout.loading(this.owner.type())) {
			for (Choice choice : this.checkout.needs(application).choicesFor(this.point)) {
				Bean bean = choice.chosen().get(0);
				boolean asResource = choice.reason() == Reason.RESOURCE;
				Obstacle.when(asResource && (bean.fits(this.point.type()) != Match.YES || !bean.isCandidate()),
						"@Resource takes " + bean + " by name, and it may not be found by type");
				if (asResource ? !this.checkout.needs(application).isAlone(bean, this.point.type())
						: (choice.reason() == Reason.NAME)) {
					names.add(asResource ? choice.point().resource() : choice.point().name());
				}
				else {
					byType = true;
				}
			}
		}
		Obstacle.when(!names.isEmpty() && byType, "it picks its bean by name in some set-ups, and by type in others");
		if (resource.isPresent() && names.isEmpty()) {
			Obstacle.when(
					!this.point.type().inProject()
							&& !this.point.type().simpleName().matches("Environment|ApplicationContext|\\w+Properties"),
					"@Resource tries the name first, and a jar may have a bean of that name");
			Obstacle.when(!byType && !resource.get().texts("name").isEmpty(),
					"@Resource names a bean that is not in these sources");
		}
		return names.stream().findFirst();
	}

	private static Optional<Annotation> find(InjectedField injected, String... types) {
		return injected.annotations.stream()
			.map(InjectedField.Written::model)
			.filter((one) -> one.is(types))
			.findFirst();
	}

}
