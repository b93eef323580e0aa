package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.OptionalInt;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class JavaxAnnotation implements Check {

	private static final String[] IGNORED = { Names.JAVAX_INJECT, Names.JAVAX_NAMED, Names.JAVAX_RESOURCE,
			"javax.inject.Qualifier", "javax.inject.Singleton", "javax.annotation.PostConstruct",
			"javax.annotation.PreDestroy", "javax.annotation.ManagedBean" };

	@Override
	public void run(Project project, Reporter reporter) {
		// Spring 6 dropped these, so code that uses them is on an older version.
		boolean oldStack = project.types()
			.stream()
			.anyMatch((type) -> type.file().importsFrom("javax.servlet.", "javax.persistence.", "javax.validation."));
		project.declarations().forEach((declaration) -> {
			OptionalInt version = declaration.module().springVersion();
			if (version.orElse(oldStack ? 5 : 7) >= 7) {
				declaration.annotations()
					.stream()
					.filter((annotation) -> annotation.is(IGNORED)
							&& concernsSpring(declaration.owner(), project, version))
					.forEach((annotation) -> report(declaration, annotation, project, reporter));
			}
		});
	}

	// Guice, Dagger and Maven still read javax.inject.
	private static boolean concernsSpring(TypeDecl type, Project project, OptionalInt version) {
		return project.isManaged(type) || (version.isPresent()
				&& !type.file().importsFrom("com.google.inject.", "dagger.", "org.apache.maven.", "org.gradle."));
	}

	private static void report(Declaration declaration, Annotation annotation, Project project, Reporter reporter) {
		String name = annotation.type().name();
		boolean known = declaration.module().springVersion().isPresent();
		TypeDecl owner = declaration.owner();
		boolean harmless = name.endsWith("Singleton") || declaration.has(Names.AUTOWIRED)
				|| owner.constructors().equals(List.of(declaration));
		boolean bean = project.isManaged(owner) || owner.has(Names.JAVAX_NAMED);
		reporter.add(declaration.site().at(annotation.line()), annotation.toString(),
				(known || !declaration.module().usesOtherJars()) ? Severity.of(known && bean && !harmless)
						: Severity.ADVICE,
				"Spring 7 ignores " + name + " on " + declaration.name() + "."
						+ (known ? "" : " The build does not say which version of Spring it uses."),
				name.endsWith("ManagedBean") ? "Use @Component." : "Use " + name.replace("javax.", "jakarta.") + ".");
	}

}
