package dev.beanwright.conventions.rule.definition;

import java.util.stream.Stream;

import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.fix.Remedies;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

public record StaticPostProcessor(Remedies remedies) implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (MethodDecl method : project.beanMethods()) {
			Type type = method.returnType();
			boolean factory = type.is(Names.FACTORY_POST_PROCESSOR);
			if (!method.isStatic() && (factory || type.is(Names.BEAN_POST_PROCESSOR))) {
				reporter.add(method.site(), "", harm(method, factory),
						method.name() + "() returns a " + (factory ? "bean factory" : "bean")
								+ " post-processor but is not static, so " + method.owner().name()
								+ " is built too early to be fully post-processed.",
						this.remedies.forPostProcessor(method));
			}
		}
	}

	// Injection itself is in place before an ordinary bean post-processor is made.
	private static Severity harm(MethodDecl method, boolean factory) {
		if (!factory || !hasSomethingToLose(method.owner())) {
			return Severity.ADVICE;
		}
		return (method.overrides() != Match.YES) ? Severity.ERROR : Severity.WARNING;
	}

	/**
	 * Whether it has members that a post-processor would have to fill, call or intercept.
	 */
	private static boolean hasSomethingToLose(TypeDecl type) {
		return !InjectionPoints.constructorArguments(type).isEmpty() || type.ownHierarchy()
			.flatMap((owner) -> Stream.<Declaration>concat(owner.fields().stream(), owner.methods().stream()))
			.anyMatch((member) -> InjectionPoints.marker(member) != null
					|| member.has(Names.JAKARTA_POST_CONSTRUCT, Names.JAVAX_POST_CONSTRUCT));
	}

}
