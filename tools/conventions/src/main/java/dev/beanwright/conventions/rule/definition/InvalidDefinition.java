package dev.beanwright.conventions.rule.definition;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class InvalidDefinition implements Check {

	private static final Pattern CANONICAL_PREFIX = Pattern.compile("([a-z0-9][a-z0-9-]*+|\\[[^]]*+]|\\.)*+");

	@Override
	public void run(Project project, Reporter reporter) {
		project.beanMethods().forEach((method) -> checkBeanMethod(method, reporter));
		project.implementations()
			.stream()
			.flatMap(TypeDecl::ownHierarchy)
			.distinct()
			.flatMap((type) -> type.methods().stream())
			.forEach((method) -> Callbacks.check(method, project, reporter));
		for (Application application : project.applications()) {
			for (Bean bean : application.beans()) {
				if (bean.definition() instanceof TypeDecl type && !type.isAbstract() && bean.isSingleton()) {
					checkConstructors(type, !application.isLoose() && bean.guard().isAlways(),
							reporter.forStartOf(application));
				}
				Stream.of(bean.method(), bean.implementation())
					.filter(Objects::nonNull)
					.forEach((definition) -> checkPrefix(definition, reporter));

			}
			new Attributes(application, project).report(reporter);
			Schedules.check(application, reporter);
			RequestMappings.check(application, project, reporter.forStartOf(application));
			FilterChains.check(application, project, reporter);
		}
	}

	private static void checkBeanMethod(MethodDecl method, Reporter reporter) {
		if (!method.module().hasSpringFrom(6, 2)) {
			return;
		}
		Annotation autowired = method.annotation(Names.AUTOWIRED);
		if (autowired != null) {
			reporter.add(method.site().at(autowired.line()), "@Autowired", true,
					"Spring refuses @Autowired on the @Bean method " + method.name() + "().",
					"Remove @Autowired: the parameters are injected without it.");
		}
		if (method.returnType().name().equals("void")) {
			reporter.add(method.site(), "void", true,
					"Spring refuses the @Bean method " + method.name() + "(), which returns nothing.",
					"Return the bean, or make it a @PostConstruct method.");
		}
	}

	private static void checkConstructors(TypeDecl type, boolean certain, Reporter reporter) {
		Lombok lombok = new Lombok(type);
		List<Annotation> markers = type.constructors()
			.stream()
			.flatMap((one) -> Stream.ofNullable(InjectionPoints.marker(one)))
			.toList();
		List<Integer> sizes = Stream
			.concat(type.constructors().stream().map(MethodDecl::parameters), lombok.constructors().stream())
			.map(List::size)
			.toList();
		if (markers.size() > 1 && !markers.stream().allMatch((marker) -> marker.isFalse("required"))) {
			reporter.add(type.site(), "constructors", certain,
					type.name()
							+ " marks several constructors for injection, and one as required, which Spring refuses.",
					"Keep the annotation on one of them.");
		}
		else if (markers.isEmpty() && sizes.size() > 1 && !sizes.contains(0) && !lombok.marksConstructor()
				&& !type.has(Names.CONFIGURATION_PROPERTIES)) {
			reporter.add(type.site(), "constructors", certain,
					type.name() + " has " + sizes.size()
							+ " constructors. None is marked and none is without parameters, so Spring cannot make it.",
					"Mark the one that Spring should use with @Autowired.");
		}
	}

	private static void checkPrefix(Declaration definition, Reporter reporter) {
		Annotation properties = definition.annotation(Names.CONFIGURATION_PROPERTIES);
		if (properties != null && definition.module().followsSpringFrom(5)) {
			properties.texts("value", "prefix")
				.stream()
				.filter((prefix) -> !CANONICAL_PREFIX.matcher(prefix).matches())
				.forEach((prefix) -> reporter.add(definition.site().at(properties.line()), prefix, true,
						"Boot refuses the prefix '" + prefix + "', which must be in lower case with hyphens.",
						"Write it so. The settings files may keep their spelling."));
		}
	}

}
