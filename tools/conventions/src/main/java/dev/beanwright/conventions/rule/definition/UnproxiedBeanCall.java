package dev.beanwright.conventions.rule.definition;

import java.util.Optional;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public record UnproxiedBeanCall(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (BeanCall call : project.beanCalls()) {
			cause(call, project).ifPresent((cause) -> reporter.add(call.site(), call.target().name(),
					severity(call, cause),
					"This call to " + call.target().name()
							+ "() builds a second object instead of returning the bean, because " + cause.text() + ".",
					this.remedies.forCall(call)));
		}
	}

	/** Whether this rule reports the call, and as more than advice. */
	public static boolean warnsOf(BeanCall call, Project project) {
		return cause(call, project).filter((cause) -> severity(call, cause) != Severity.ADVICE).isPresent();
	}

	private static Severity severity(BeanCall call, Cause cause) {
		// A static method whose result is thrown away is called for its effect.
		Severity harm = (call.target().isStatic() && call.call().command()) ? Severity.ADVICE
				: SecondObject.harm(call.target());
		return (harm == Severity.ERROR && !cause.certain()) ? Severity.WARNING : harm;
	}

	private static Optional<Cause> cause(BeanCall call, Project project) {
		MethodDecl target = call.target();
		if (!Roles.isSingleton(target) || !call.meetsBean() || call.mayLackBean()
				|| Roles.runsBeforeBeans(call.caller().owner()) || handsOutField(target)) {
			return Optional.empty();
		}
		if (target.isStatic()) {
			return Optional.of(new Cause("the method is static", true));
		}
		if (call.call().receiver() instanceof Creation) {
			// A class that only ever serves as a hand-made factory has no bean to return.
			return Optional.of(new Cause("its " + call.receiver().name() + " was made with new", true))
				.filter((cause) -> Roles.isStereotyped(call.receiver()));
		}
		return project.runtimeClasses(call.receiver())
			.stream()
			.filter((type) -> !Roles.isProxied(type) && !replacesCaller(type, call))
			.findFirst()
			.map((type) -> new Cause(type.name()
					+ (type.has(Names.CONFIGURATION) ? " has proxyBeanMethods = false" : " is not a @Configuration"),
					Roles.isStereotyped(type) || project.isImported(type)));
	}

	private static boolean handsOutField(MethodDecl method) {
		Body body = method.body();
		return body.stored().isEmpty() && !body.results().isEmpty()
				&& body.results().stream().allMatch(Body.Named.class::isInstance);
	}

	private static boolean replacesCaller(TypeDecl runtime, BeanCall call) {
		return call.caller() instanceof MethodDecl caller && !runtime.equals(caller.owner())
				&& runtime.hierarchy().contains(caller.owner())
				&& runtime.methods()
					.stream()
					.anyMatch((method) -> method.hasSignatureOf(caller)
							&& method.calls().noneMatch((up) -> up.receiver() == Implicit.SUPER));
	}

	private record Cause(String text, boolean certain) {
	}

}
