package dev.beanwright.conventions.rule.injection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * The part of {@link NeverInjected} that looks for a component's field of a bean's type
 * that no annotation, constructor or call fills.
 */
final class UnfilledFields {

	private final Project project;

	private final Application application;

	private final TypeDecl type;

	private final Lombok lombok;

	UnfilledFields(Project project, Application application, TypeDecl type) {
		this.project = project;
		this.application = application;
		this.type = type;
		this.lombok = new Lombok(type);
	}

	void report(boolean scanned, Reporter reporter) {
		for (VariableDecl field : this.type.fields().stream().filter(this::isSuspect).toList()) {
			List<Body> users = bodiesOfFile().filter((body) -> body.fields().contains(field.name())).toList();
			long writers = bodiesOfFile().filter((body) -> body.assigns(field.name())).count();
			boolean shared = !field.isPrivate() && !this.type.subtypes().isEmpty();
			if (writers == 0 && !users.isEmpty() && !shared) {
				reportUnfilled(field, users, reporter);
			}
			else if (writers == 1
					&& (shared || users.stream()
						.anyMatch((body) -> body.calls().stream().anyMatch((call) -> call.isOn(field.name()))))
					&& scanned) {
				idleSetter(field).filter((setter) -> !shared || isOnlyReadBySubtypes(field))
					.ifPresent((setter) -> reporter.add(field.site(), "", false,
							"'" + field.name() + "' is used but stays null: " + setter.name()
									+ "() has no @Autowired, and no code calls it.",
							"Make it final, and take it as a parameter of the constructor."));
			}
		}
	}

	private boolean isSuspect(VariableDecl field) {
		return !field.isPublic() && !field.isStatic() && !field.isFinal() && !field.isInitialized()
				&& !Lombok.hasSetter(field)
				&& field.annotations().stream().allMatch((annotation) -> annotation.is(Names.QUALIFIER, Names.LAZY))
				&& this.lombok.constructors().stream().noneMatch((fields) -> fields.contains(field))
				&& isCollaborator(field.type()) && !this.type.file().has(Use.STRING, field.name());
	}

	private boolean isCollaborator(Type wanted) {
		TypeDecl declaration = wanted.inProject() ? wanted.declaration() : null;
		return (declaration != null && declaration.isInterface()) || wanted.name().startsWith("org.springframework.")
				|| (!wanted.name().startsWith("java.lang.") && !this.application.ofType(wanted).isEmpty());
	}

	private boolean isOnlyReadBySubtypes(VariableDecl field) {
		List<Body> bodies = this.type.subtypes()
			.stream()
			.flatMap((subtype) -> subtype.withNested())
			.flatMap(TypeDecl::bodies)
			.toList();
		return bodies.stream().anyMatch((body) -> body.fields().contains(field.name()))
				&& bodies.stream().noneMatch((body) -> body.assigns(field.name()));
	}

	private Stream<Body> bodiesOfFile() {
		return this.type.withEnclosing()
			.reduce((inner, outer) -> outer)
			.orElseThrow()
			.withNested()
			.flatMap(TypeDecl::bodies);
	}

	/** A setter of one of the project's beans, which is neither marked nor called. */
	private Optional<MethodDecl> idleSetter(VariableDecl field) {
		return this.type.methods()
			.stream()
			.filter((method) -> method.annotations().isEmpty()
					&& method.body().stored().get(field.name()) instanceof Body.Parameter)
			.filter((method) -> method.overrides() == Match.NO && field.type().inProject()
					&& !this.application.ofType(field.type()).isEmpty() && this.application.xmlFiles().isEmpty()
					&& !this.project.xml().mention(this.type.qualifiedName()))
			.filter((method) -> !this.project.index().has(Use.CALL, method.name())
					&& Stream.concat(Stream.of(this.type), this.type.subtypes().stream())
						.noneMatch((caller) -> caller.file().has(Use.OWN_CALL, method.name()))
					&& !this.project.unread().mentions(this.type.name()))
			.findFirst();
	}

	// Another class of the package could assign a field that is not private.
	private void reportUnfilled(VariableDecl field, List<Body> users, Reporter reporter) {
		boolean byLombok = !this.lombok.constructors().isEmpty();
		List<Body> live = new ArrayList<>(users);
		this.type.methods()
			.stream()
			.filter((method) -> users.contains(method.body()) && !this.project.callers().isReached(method))
			.map(MethodDecl::body)
			.forEach(live::remove);
		// A null that is only passed on may never be used.
		boolean certain = field.isPrivate()
				&& live.stream().flatMap((body) -> body.calls().stream()).anyMatch((call) -> call.isOn(field.name()));
		reporter.add(field.site(), "", live.isEmpty() ? Severity.ADVICE : Severity.of(certain),
				"'" + field.name() + "' is used but stays null: "
						+ (byLombok ? "it is not final, so Lombok's constructor leaves it out."
								: "no constructor, setter or annotation fills it."),
				byLombok ? "Make the field final." : "Make it final, and take it as a parameter of the constructor.");
	}

}
