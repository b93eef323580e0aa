package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.InHouseJars;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.Value;

/**
 * The part of {@link UnresolvedPlaceholder} for a key that stands only in files which
 * nothing loads.
 */
final class UnloadedFiles {

	private static final List<String> LOADING_CALLS = List.of("getPropertySources", "setLocation", "setLocations",
			"setDefaultProperties");

	private static final Pattern OUTSIDE_FILES = Pattern.compile("spring[._]config[._]", Pattern.CASE_INSENSITIVE);

	private UnloadedFiles() {
	}

	/** The key's first setting, if the application reads none of them. */
	static Optional<Setting> holding(String key, Application application, Project project) {
		Environment environment = project.environment(application);
		List<Setting> settings = environment.find(key);
		return settings.stream()
			.findFirst()
			.filter((first) -> settings.stream().noneMatch((setting) -> mayBeLoaded(setting, application))
					&& environment.isComplete() && !mayLoadOtherwise(application, project));
	}

	private static boolean mayBeLoaded(Setting setting, Application application) {
		String name = setting.path().replaceFirst(".*/", "");
		return setting.isBoots() || application.annotations(".*PropertySources?")
			.map(Map.Entry::getKey)
			.anyMatch((annotation) -> annotation.values("value")
				.stream()
				.map(Value::text)
				.anyMatch((location) -> location == null || location.contains(name) || location.matches(".*[*${].*")));
	}

	private static boolean mayLoadOtherwise(Application application, Project project) {
		Environment environment = project.environment(application);
		return !application.isBoot() || !application.isSettled() || !application.xmlFiles().isEmpty()
				|| LOADING_CALLS.stream().anyMatch((method) -> project.index().has(Use.CALL, method))
				|| UnresolvedPlaceholder.hasOutsideSettings(application, environment)
				|| !environment.find("spring.config.import").isEmpty() || InHouseJars.mayConfigure(application)
				|| project.tree().files().stream().anyMatch((file) -> OUTSIDE_FILES.matcher(file.textOrEmpty()).find());
	}

}
