package dev.beanwright.conventions.rule.injection;

import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class StaticInjection implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		project.members().filter((member) -> member.isStatic() && !member.has(Names.BEAN)).forEach((member) -> {
			Annotation marker = InjectionPoints.marker(member);
			// Other containers read the standard annotations too, and some do fill static
			// members.
			if (marker != null && (marker.is(Names.AUTOWIRED, Names.VALUE) || project.isManaged(member.owner()))) {
				reporter.add(member.site(), "", harm(member, marker, project),
						"'" + member.name() + "' is static, so Spring "
								+ (marker.is(Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE) ? "refuses its "
										: "ignores its ")
								+ marker + ".",
						"Remove 'static', and preferably take the value through the constructor.");
			}
		});
	}

	private static Severity harm(Declaration member, Annotation marker, Project project) {
		Severity most = project.isManaged(member.owner()) ? Severity.ERROR : Severity.WARNING;
		if (marker.is(Names.JAKARTA_RESOURCE, Names.JAVAX_RESOURCE)) {
			return most;
		}
		if (member instanceof MethodDecl method) {
			boolean setter = method.body().storesParameter();
			return !project.callers().of(method).isEmpty() ? Severity.ADVICE
					: Severity.of(setter && most == Severity.ERROR);
		}
		VariableDecl field = (VariableDecl) member;
		if (field.isComputed() || field.owner()
			.withNested()
			.flatMap(TypeDecl::bodies)
			.anyMatch((body) -> body.assigns(field.name()))) {
			// The class fills the field itself.
			return Severity.ADVICE;
		}
		boolean read = member.owner()
			.code()
			.filter((code) -> code.body().fields().contains(member.name()))
			.anyMatch((code) -> project.callers().isReached(code)
					&& (most == Severity.ERROR || code.isConstructor() || !project.callers().of(code).isEmpty()));
		if (read) {
			// With a value of its own it only misses the setting, and a null that is
			// passed on may never be used.
			boolean certain = marker.is(Names.VALUE) ? !field.isInitialized()
					: field.owner().bodies().anyMatch((body) -> body.dereferences(field.name()));
			return certain ? most : Severity.WARNING;
		}
		return (field.isPrivate() && most != Severity.ERROR) ? Severity.ADVICE : Severity.WARNING;
	}

}
