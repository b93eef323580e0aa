package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.ComponentScan;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Reachable;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class ScopeMismatch implements Check {

	private static final Set<String> WEB_SCOPES = Set.of("request", "session", "websocket");

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			boolean scanProxies = application.scans().stream().anyMatch(ComponentScan::proxied);
			for (Choice choice : application.choices()) {
				Bean bean = choice.chosen().get(0);
				if (choice.consumer().isSingleton() && choice.point().timing() != Timing.LAZY
						&& choice.point().shape() == Shape.SINGLE && choice.chosen().size() == 1
						&& !bean.scope().isProxied() && !(scanProxies && bean.kind() == Kind.SCANNED)) {
					check(choice, bean, application, reporter);
				}
			}

		}
	}

	private static void check(Choice choice, Bean bean, Application application, Reporter reporter) {
		InjectionPoint point = choice.point();
		String scope = bean.scope().name();
		if (WEB_SCOPES.contains(scope)) {
			reporter.forStartOf(application)
				.add(point.variable().site(), "",
						choice.certain() && choice.consumer().isEager() && !application.isLoose(),
						point.describe() + " of the singleton '" + choice.consumer().name() + "' takes the " + scope
								+ " bean " + bean + " with no proxy. There is no " + scope
								+ " at the start, so the injection fails.",
						"Give the bean proxyMode = TARGET_CLASS, as @RequestScope and @SessionScope do, or take an ObjectProvider.");
		}
		else if (scope.equals("prototype") && choice.consumer().method() == null
				&& showsState(bean.implementation(), point) && servesRequests(choice.consumer(), application)) {
			reporter.add(point.variable().site(), "", false,
					point.describe() + " of the singleton '" + choice.consumer().name() + "' gets the prototype " + bean
							+ " once, so concurrent requests share that object's state.",
					"Take an ObjectProvider<" + point.type() + ">, and call getObject() for each use.");
		}
	}

	/**
	 * Whether a controller reaches it. Elsewhere, one object for each owner may be the
	 * intent.
	 */
	private static boolean servesRequests(Bean singleton, Application application) {
		return Reachable
			.from(List.of(singleton),
					(bean) -> application.choices()
						.stream()
						.filter((choice) -> choice.chosen().contains(bean))
						.map(Choice::consumer))
			.stream()
			.flatMap((user) -> Stream.ofNullable(user.implementation()))
			.anyMatch((type) -> type.has(Names.CONTROLLER));
	}

	/** The calls that the singleton makes on it after the start. */
	private static List<Call> laterCalls(InjectionPoint point) {
		Type type = point.variable().type();
		return point.variable()
			.owner()
			.methods()
			.stream()
			.filter((method) -> !Roles.runsOnce(method))
			.flatMap((method) -> method.calls())
			.filter((call) -> call.receiver() instanceof Body.Named named && named.field() != null
					&& named.type().name().equals(type.name()))
			.toList();
	}

	// Unless it changes its state or hands it out, nobody can tell one prototype from
	// many.
	private static boolean showsState(@Nullable TypeDecl type, InjectionPoint point) {
		return type != null && laterCalls(point).stream()
			.anyMatch((call) -> isLombokSetter(call, type) || BeanCall.methods(type, call)
				.flatMap((method) -> BeanCall.withHelpers(method).stream())
				.anyMatch(ScopeMismatch::usesState));
	}

	private static boolean isLombokSetter(Call call, TypeDecl type) {
		return type.fields()
			.stream()
			.anyMatch((field) -> Lombok.hasSetter(field) && call.name().equals("set" + Names.capitalize(field.name())));
	}

	private static boolean usesState(MethodDecl method) {
		return (method.body()
			.stored()
			.keySet()
			.stream()
			.map(method.owner()::field)
			.anyMatch((field) -> field != null && isOwn(field)) && !Roles.runsOnce(method))
				|| method.calls().anyMatch((call) -> call.command() && isState(call.receiver()))
				|| method.body().results().stream().anyMatch(ScopeMismatch::isState);
	}

	/** Whether each object starts with a value of its own in the field. */
	private static boolean isState(Receiver value) {
		VariableDecl field = (value instanceof Body.Named named) ? named.field() : null;
		return field != null && isOwn(field)
				&& (field.isComputed() || field.owner()
					.constructors()
					.stream()
					.map((constructor) -> constructor.body().stored().get(field.name()))
					.anyMatch((first) -> first instanceof Call || first instanceof Creation));
	}

	private static boolean isOwn(VariableDecl field) {
		return !field.isStatic() && InjectionPoints.marker(field) == null
				&& !field.type().name().matches("org\\.slf4j\\..*|(java|org\\.apache)\\..*logging\\..*");
	}

}
