package dev.beanwright.conventions.rule.injection;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.syntax.Annotation;

/**
 * The part of {@link MissingBean} for candidates that profiles or properties turn off
 * when the application is started as it stands.
 */
final class Switches {

	private final Project project;

	private final Application application;

	Switches(Project project, Application application) {
		this.project = project;
		this.application = application;
	}

	Optional<Shortage> shortage(Bean consumer, InjectionPoint point, List<Bean> candidates) {
		boolean onlyOwnBeansFit = point.type().inProject()
				|| Shortages.LEFT_TO_APPLICATIONS.contains(point.type().name());
		if (!this.application.isSettled() || !onlyOwnBeansFit || !consumer.guard().isAlways()
				|| candidates.stream().anyMatch((bean) -> bean.guard().isAlways())
				|| this.project.unread().mentions(point.type().simpleName())) {
			return Optional.empty();
		}
		Environment environment = this.project.environment(this.application);
		List<Bean> distinct = candidates.stream().distinct().toList();
		return environment.isComplete()
				? ofProfiles(point, distinct, environment).or(() -> ofProperties(point, distinct, environment))
				: Optional.empty();
	}

	private static Optional<Shortage> ofProfiles(InjectionPoint point, List<Bean> candidates, Environment environment) {
		Set<String> known = environment.knownProfiles();
		Set<String> active = environment.defaultProfiles().orElse(Set.of("default"));
		// A profile that has settings of its own is one that somebody starts with.
		boolean off = candidates.stream()
			.allMatch((bean) -> !bean.guard().admits(active)
					&& (!active.contains("default") || Collections.disjoint(known, bean.guard().profileNames())));
		if (!off || (environment.defaultProfiles().isEmpty() && candidates.size() > 1)) {
			return Optional.empty();
		}
		Bean first = candidates.get(0);
		return Optional.of(Shortage.at(point, false,
				first + " needs the profile " + String.join(" and ", first.guard().profiles())
						+ ", which the settings do not turn on",
				"Correct the profile or turn it on, or define a bean for the other profiles."));
	}

	private Optional<Shortage> ofProperties(InjectionPoint point, List<Bean> candidates, Environment environment) {
		List<String> keys = candidates.stream().flatMap((bean) -> unmetKeys(bean, environment).limit(1)).toList();
		// Among alternatives, a key that no file has is the deployment's to choose.
		if (keys.size() < candidates.size() || (keys.size() > 1 && environment.find(keys.get(0)).isEmpty())
				|| UnresolvedPlaceholder.hasOutsideSettings(this.application, environment)) {
			return Optional.empty();
		}
		return Optional.of(Shortage.at(point, false,
				"no settings file gives " + keys.get(0) + " a value that turns " + candidates.get(0) + " on",
				"Set it, or put the same condition on the beans that need this one."));
	}

	private static Stream<String> unmetKeys(Bean bean, Environment environment) {
		return Stream.ofNullable(bean.definition())
			.flatMap((definition) -> Stream.concat(definition.annotations().stream(),
					definition.owner().annotations().stream()))
			.filter((condition) -> condition.type().simpleName().matches("ConditionalOn(Boolean)?Property")
					&& !condition.isTrue("matchIfMissing")
					&& !condition.hasUnknown("prefix", "name", "value", "havingValue"))
			.flatMap((condition) -> keys(condition).filter((key) -> environment.find(key)
				.stream()
				.noneMatch((setting) -> mayMeet(setting.value(), condition))));
	}

	private static Stream<String> keys(Annotation condition) {
		String prefix = condition.texts("prefix")
			.stream()
			.map((text) -> text.replaceFirst("\\.?$", "."))
			.findFirst()
			.orElse("");
		return condition.texts("name", "value").stream().map((name) -> prefix + name);
	}

	// YAML has other words for true and false.
	private static boolean mayMeet(String written, Annotation condition) {
		String value = written.replaceFirst("(?i)^(on|yes)$", "true").replaceFirst("(?i)^(off|no)$", "false");
		List<String> wanted = condition.texts("havingValue");
		return value.contains("$") || (wanted.isEmpty() ? !value.equalsIgnoreCase("false")
				: Stream.of(written, value).anyMatch(wanted.get(0)::equalsIgnoreCase));
	}

}
