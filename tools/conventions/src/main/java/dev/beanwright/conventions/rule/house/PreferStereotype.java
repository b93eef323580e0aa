package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value.Constant;

public final class PreferStereotype implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		Map<Type, List<MethodDecl>> byClass = new LinkedHashMap<>();
		for (MethodDecl method : project.beanMethods()) {
			Creation created = method.body().returned();
			if (created != null && !created.anonymous() && created.created().type().inProject()) {
				byClass.computeIfAbsent(created.created().type(), (key) -> new ArrayList<>()).add(method);
			}
		}
		byClass.forEach((type, methods) -> {
			MethodDecl method = methods.get(0);
			TypeDecl made = type.declaration();
			if (methods.size() == 1 && made != null && isPlainWiring(method) && isOwnBusinessClass(made, method)
					&& !isReusable(method.owner(), project)
					&& !reporter.style().isInfrastructure(made.qualifiedName())) {
				reporter.add(method.site(),
						method.name() + "() only constructs " + type
								+ ", a class of this module that already uses Spring.",
						"Weigh a stereotype on " + type + " in place of the method. A scan must reach it wherever "
								+ method.owner().name() + " is loaded, and it must keep the name '"
								+ Roles.beanNames(method).get(0) + "' and the method's other annotations.");
			}
		});
	}

	private static boolean isReusable(TypeDecl configuration, Project project) {
		return project.isAutoConfiguration(configuration) || project.isShared(configuration.module())
				|| project.runtimeClasses(configuration).size() > 1;
	}

	/** Whether a scan would do all that the method does. */
	private static boolean isPlainWiring(MethodDecl method) {
		Creation created = Objects.requireNonNull(method.body().returned());
		return method.owner().has(Names.CONFIGURATION) && Guard.of(method).isAlways()
				&& Guard.of(method.owner()).isAlways() && method.body().calls().isEmpty()
				&& !method.has(Names.CONFIGURATION_PROPERTIES)
				&& created.arguments()
					.stream()
					.allMatch((argument) -> argument instanceof Constant name && method.parameters()
						.stream()
						.anyMatch((parameter) -> parameter.name().equals(name.name())));
	}

	// A class that plugs into a library, such as a filter, is wiring rather than
	// business.
	private static boolean isOwnBusinessClass(TypeDecl type, MethodDecl method) {
		return type.module().equals(method.module()) && type.enclosing() == null
				&& type.file().importsFrom("org.springframework.") && !Roles.isStereotyped(type)
				&& !type.has(Names.CONFIGURATION_PROPERTIES)
				&& type.ancestors()
					.stream()
					.allMatch((parent) -> parent.inProject() || parent.name().startsWith("java."))
				&& hasSpringAnnotation(type);
	}

	private static boolean hasSpringAnnotation(TypeDecl type) {
		return Stream.of(List.of(type), type.fields(), type.methods(), type.constructors())
			.<Declaration>flatMap(List::stream)
			.flatMap((member) -> member.annotations().stream())
			.map((annotation) -> annotation.type().name())
			.anyMatch((name) -> name.matches("org\\.springframework\\.(?!lang|boot).*"));
	}

}
