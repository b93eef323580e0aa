package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.Value;

public final class RegisteredTwice implements Check {

	/** Filters that do not notice when they have already seen a request. */
	private static final Pattern PLAIN_FILTER = Pattern.compile("Filter|HttpFilter|GenericFilter(Bean)?");

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			for (Bean bean : application.beans()) {
				MethodDecl method = bean.method();
				if (method != null) {
					checkComponent(bean, method, application, reporter);
				}
			}
			if (application.isBoot()) {
				application.classes()
					.stream()
					.filter((type) -> type.file().configures())
					.flatMap(TypeDecl::callables)
					.forEach((method) -> method.calls()
						.filter((call) -> call.name().matches("addFilter(Before|After|At)?")
								&& call.arguments() != null)
						.forEach((call) -> checkFilter(method, call, application, reporter)));
			}
		}
	}

	private static void checkComponent(Bean bean, MethodDecl method, Application application, Reporter reporter) {
		TypeDecl type = bean.implementation();
		Creation created = method.body().returned();
		if (type == null || created == null || created.anonymous() || !Roles.isComponent(type) || !bean.isSingleton()
				|| !bean.guard().isSetByOperator()) {
			return;
		}
		// Under one name, the method replaces the component. A second variant is set up
		// differently.
		boolean acts = type.methods().stream().anyMatch((one) -> one.hasLike("Scheduled|.*Listener"));
		Severity harm = application.isLoose() ? Severity.WARNING : Severity.ERROR;
		boolean plain = method.body().calls().isEmpty() && created.arguments().stream().noneMatch(Value::isLiteral);
		application.ofType(type.type())
			.stream()
			.filter((other) -> type.equals(other.definition()) && other.isSingleton()
					&& !bean.names().contains(other.name()) && other.coexistsWith(bean) == Match.YES && (acts || plain))
			.findFirst()
			.ifPresent((component) -> reporter.add(method.site(), "", acts ? harm : Severity.ADVICE,
					type.name() + " is already the component " + component + ", so '" + bean.name()
							+ "' is a second one" + (acts ? ", and its schedules and listeners run twice." : "."),
					"Delete this method, or name its bean '" + component.name()
							+ "' so that it takes the component's place."));
	}

	private static void checkFilter(MethodDecl method, Call call, Application application, Reporter reporter) {
		Type type = Objects.requireNonNull(call.arguments())
			.stream()
			.findFirst()
			.map((filter) -> typeOfBean(filter, method))
			.orElse(null);
		TypeDecl filter = (type != null && type.inProject()) ? type.declaration() : null;
		if (filter == null || !runsEachTime(filter) || isRegisteredByHand(filter, application)) {
			return;
		}
		application.ofType(filter.type())
			.stream()
			.findFirst()
			.ifPresent((bean) -> reporter.add(method.site().at(call.line()), filter.name(),
					hasEffects(filter) ? Severity.WARNING : Severity.ADVICE,
					"The filter " + bean
							+ " is a bean, so Boot also adds it to the servlet container. It runs twice, and outside this chain too.",
					"Make it with new instead of as a bean, or disable its FilterRegistrationBean."));
	}

	private static @Nullable Type typeOfBean(Receiver value, MethodDecl method) {
		return (value instanceof Call call)
				? BeanCall.of(method, call).map((found) -> found.target().returnType()).orElse(null)
				: value.valueType();
	}

	/** Whether it has another bean do something, which a second pass repeats. */
	private static boolean hasEffects(TypeDecl filter) {
		return filter.bodies()
			.flatMap((body) -> body.calls().stream())
			.anyMatch((call) -> call.command() && call.reachesCollaborator());
	}

	private static boolean runsEachTime(TypeDecl filter) {
		List<String> parents = filter.ancestors()
			.stream()
			.filter((parent) -> !parent.inProject())
			.map(Type::simpleName)
			.toList();
		// A filter that looks for its own mark on the request guards itself.
		return !filter.file().has(Use.CALL, "getAttribute") && !parents.contains("OncePerRequestFilter")
				&& parents.stream().anyMatch(PLAIN_FILTER.asMatchPredicate());
	}

	private static boolean isRegisteredByHand(TypeDecl filter, Application application) {
		return application.beans()
			.stream()
			.flatMap((bean) -> Stream.ofNullable(bean.method()))
			.anyMatch((method) -> (method.returnType().simpleName().equals("FilterRegistrationBean")
					&& method.file().has(Use.NAME, filter.name()))
					|| (method.returnType().equals(filter.type()) && method.file().has(Use.NAME, "FilterRegistration")))
				|| filter.file().has(Use.NAME, "FilterRegistration");
	}

}
