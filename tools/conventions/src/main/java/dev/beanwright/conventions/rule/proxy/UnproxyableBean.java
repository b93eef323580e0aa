package dev.beanwright.conventions.rule.proxy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class UnproxyableBean implements Check {

	/** Spring does not count these when it looks for an interface to proxy. */
	private static final Pattern CALLBACK = Pattern
		.compile(".*(Aware|InitializingBean|DisposableBean|Closeable|Serializable|Cloneable)");

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			List<Feature> features = Feature.proxied()
				.filter((feature) -> (feature.isOnIn(application) || application.isLoose())
						&& !feature.isWovenIn(application))
				.toList();
			Map<Bean, Annotation> behindInterfaces = new HashMap<>();
			for (Bean bean : application.beans()) {
				TypeDecl type = bean.implementation();
				if (type != null && !type.isInterface() && (isSealed(type) || !type.ancestors().isEmpty())) {
					check(bean, type, features, new Proxies(application, project.environment(application)),
							behindInterfaces, reporter);
				}
			}
			Reporter atStart = reporter.forStartOf(application);
			application.choices().forEach((choice) -> checkPoint(choice, behindInterfaces, application, atStart));
		}
	}

	private static void check(Bean bean, TypeDecl type, List<Feature> features, Proxies proxies,
			Map<Bean, Annotation> behindInterfaces, Reporter reporter) {
		boolean sealed = isSealed(type);
		List<Feature> used = features.stream().filter((feature) -> feature.usesIn(type).findAny().isPresent()).toList();
		if (sealed && bean.scope().proxyMode().equals("TARGET_CLASS") && type.type().equals(bean.type())) {
			reportFinal(type, "its scope", true, reporter);
		}
		else if (!used.isEmpty()) {
			if (proxies.areUnknown() && hasInterface(type)) {
				return;
			}
			Annotation reason = used.get(0).usesIn(type).findFirst().map(used.get(0)::on).orElseThrow();
			if (!proxies.areOfClasses(used) && hasInterface(type)) {
				behindInterfaces.put(bean, reason);
			}
			else if (sealed) {
				reportFinal(type, reason.toString(), !proxies.application().isLoose()
						&& used.stream().anyMatch((one) -> one.isOnIn(proxies.application())), reporter);
			}
		}
		else if (sealed && proxies.application().isBoot() && type.has("org.springframework.stereotype.Repository")
				&& proxies.application().module().uses("starter-data-", "starter-jdbc", "starter-jooq")) {
			reportFinal(type, "the exception translation of @Repository", false, reporter);
		}
	}

	private static boolean isSealed(TypeDecl type) {
		return type.isFinal() || new Lombok(type).makesClassFinal();
	}

	private static boolean hasInterface(TypeDecl type) {
		return type.ancestors()
			.stream()
			.filter((parent) -> parent.inProject() || !CALLBACK.matcher(parent.name()).matches())
			.anyMatch((parent) -> {
				TypeDecl declaration = parent.declaration();
				return (declaration != null)
						? declaration.isInterface()
								&& (declaration.isSketch() || declaration.allMethods().findAny().isPresent())
						: !parent.equals(type.superclass());
			});
	}

	private static void reportFinal(TypeDecl type, String reason, boolean certain, Reporter reporter) {
		reporter.add(type.site(), "", certain, type.name() + " is final, so Spring cannot make the proxy that " + reason
				+ " needs, and does not start.", "Make it a class that is not final.");
	}

	private static void checkPoint(Choice choice, Map<Bean, Annotation> behindInterfaces, Application application,
			Reporter reporter) {
		Bean bean = choice.chosen().get(0);
		Annotation reason = behindInterfaces.get(bean);
		TypeDecl asked = choice.point().type().declaration();
		boolean deployed = application.isWhole() || (!application.isLoose() && application.module().boot().isEmpty());
		if (reason != null && deployed && choice.chosen().size() == 1 && choice.point().required() && asked != null
				&& !asked.isInterface()) {
			reporter.add(choice.point().variable().site(), "",
					application.isSettled() && !application.isBoot() && choice.certain(),
					choice.point().describe() + " asks for the class " + asked.name() + ", but for its " + reason
							+ " the bean " + bean
							+ " is behind a JDK proxy, which has only its interfaces. The injection fails.",
					"Inject it by its interface, or set proxyTargetClass = true where the feature is enabled.");
		}
	}

	/**
	 * How one application makes its proxies.
	 *
	 * @param application the application
	 * @param environment its settings
	 */
	private record Proxies(Application application, Environment environment) {

		// In Boot 1, the kind depends on the release and on who turns a feature on.
		boolean areUnknown() {
			return this.application.isBoot() && this.application.module().hasSpringBefore(5, 0);
		}

		// One request for class proxies is enough, since the features share a proxy
		// creator.
		boolean areOfClasses(List<Feature> used) {
			if (this.application.annotations("Enable.*").anyMatch((found) -> found.getKey().isTrue("proxyTargetClass"))
					|| this.application.xmlElements()
						.anyMatch((element) -> element.attribute("proxy-target-class").equals("true"))) {
				return true;
			}
			// Until Spring 7, @Async made a proxy of its own, which Boot's default did
			// not reach.
			boolean ownProxy = used.equals(List.of(Feature.ASYNC))
					&& this.application.module().springVersion().orElse(7) < 7
					&& this.application.annotations("Aspect").findAny().isEmpty();
			return this.application.isBoot() && !ownProxy
					&& !this.environment.sets("spring.aop.proxy-target-class", "false");
		}

	}

}
