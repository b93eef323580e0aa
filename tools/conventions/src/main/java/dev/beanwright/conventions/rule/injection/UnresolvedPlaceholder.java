package dev.beanwright.conventions.rule.injection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

public final class UnresolvedPlaceholder implements Check {

	/** A placeholder that has no default, and is not itself the default of another. */
	private static final Pattern PLACEHOLDER = Pattern.compile("(?<![:\\\\])\\$\\{([\\w.-]+)}");

	private static final Pattern BARE_KEY = Pattern.compile("[$#]?[{(]?([\\w-]+\\.[\\w.-]+)[})]?");

	private static final Pattern DEPLOYMENT_VALUE = Pattern
		.compile("(?i).*(password|passwd|pwd|secret|token|key|credentials?"
				+ "|user(name)?|(client|app|tenant|account).?id|ur[il]|host(name)?|port|endpoint|address|dsn|region|bucket|home)");

	private static final Pattern FROM_THE_PLATFORM = Pattern
		.compile("[A-Z0-9_]+|(java|user|os|file|line|path|random|local|vcap|git|build|catalina)\\..*");

	@Override
	public void run(Project project, Reporter reporter) {
		Map<Demand, List<Application>> demands = new LinkedHashMap<>();
		for (Application application : project.applications()) {
			if (!application.isLoose() && !application.module().holdsTests()) {
				demands(application).flatMap((demand) -> withNested(demand, project.environment(application)))
					.forEach((demand) -> demands.computeIfAbsent(demand, (key) -> new ArrayList<>()).add(application));
			}
		}
		project.applications()
			.forEach((application) -> application.beans()
				.stream()
				.flatMap(UnresolvedPlaceholder::declarations)
				.forEach((declaration) -> checkBraces(declaration, application, project, reporter)));
		Map<Application, Boolean> habits = new HashMap<>();
		demands.forEach((demand, applications) -> {
			// A class that several applications share may be meant to act in just one of
			// them.
			if (applications.stream().allMatch((one) -> isUnset(demand.key(), one, project))) {
				Application first = applications.get(0);
				report(demand, first, habits.computeIfAbsent(first, (one) -> keepsSettingsInFiles(one, project)),
						project, reporter);
			}
			else if (applications.size() == 1) {
				checkLoaded(demand, applications.get(0), project, reporter);
			}
		});
	}

	private static void checkLoaded(Demand demand, Application application, Project project, Reporter reporter) {
		UnloadedFiles.holding(demand.key(), application, project)
			.filter((setting) -> setting.path().contains("src/main/resources/")
					&& !FROM_THE_PLATFORM.matcher(demand.key()).matches()
					&& !isSetByDeployment(demand.key(), project.environment(application), project))
			.ifPresent((setting) -> reporter.add(demand.site(), demand.key(), false,
					"Only " + setting.path() + " has '" + demand.key() + "', and nothing loads that file.",
					"Name it in a @PropertySource or in spring.config.import, or move the setting."));
	}

	private static void checkBraces(Declaration declaration, Application application, Project project,
			Reporter reporter) {
		Annotation value = declaration.annotation(Names.VALUE);
		for (String text : (value != null) ? value.texts("value") : List.<String>of()) {
			Matcher bare = BARE_KEY.matcher(text);
			if (bare.matches() && !PLACEHOLDER.matcher(text).matches()
					&& !project.environment(application).find(bare.group(1)).isEmpty()) {
				reporter.add(declaration.site(), text, false,
						"\"" + text + "\" is no placeholder, so it does not give the setting '" + bare.group(1) + "'.",
						"Write \"${" + bare.group(1) + "}\".");
			}
		}
	}

	private static Stream<Demand> demands(Application application) {
		Stream<Demand> java = application.beans()
			.stream()
			.flatMap((bean) -> declarations(bean).flatMap((declaration) -> declaration.mergedAnnotations()
				.stream()
				.filter((annotation) -> annotation.type().name().startsWith("org.springframework.")
						&& !annotation.type().simpleName().startsWith("Conditional"))
				.flatMap((annotation) -> annotation
					.texts("value", "cron", "fixedDelayString", "fixedRateString", "initialDelayString", "topics",
							"queues", "destination", "path")
					.stream()
					.flatMap(UnresolvedPlaceholder::keys)
					.map((key) -> new Demand(declaration.site().at(annotation.line()), key,
							bean.guard().isAlways() && Guard.of(declaration).isAlways())))));
		Stream<Demand> xml = application.xmlFiles()
			.stream()
			.flatMap((file) -> file.root()
				.tree()
				.flatMap((element) -> Stream.concat(element.attributes().values().stream(), Stream.of(element.text()))
					.flatMap(UnresolvedPlaceholder::keys)
					.map((key) -> new Demand(file.site(element), key, false))));
		return Stream.concat(java, xml).distinct();
	}

	/** A demand, and those that the values of its key make in turn. */
	private static Stream<Demand> withNested(Demand demand, Environment environment) {
		return Stream.concat(Stream.of(demand),
				environment.find(demand.key())
					.stream()
					.map(Setting::value)
					.flatMap(UnresolvedPlaceholder::keys)
					.map((key) -> new Demand(demand.site(), key, false)));
	}

	static Stream<Declaration> declarations(Bean bean) {
		MethodDecl method = bean.method();
		Stream<Declaration> members = Stream.ofNullable(bean.implementation())
			.flatMap((type) -> type.hierarchy().stream())
			.filter(TypeDecl::inProject)
			.flatMap((type) -> Stream.<Declaration>concat(type.fields().stream(),
					type.callables().filter((one) -> !one.has(Names.BEAN))));
		return Stream.concat(Stream.ofNullable(method), members)
			.flatMap((member) -> Stream.concat(Stream.of(member),
					(member instanceof MethodDecl callable) ? callable.parameters().stream() : Stream.empty()));
	}

	private static Stream<String> keys(String text) {
		return PLACEHOLDER.matcher(text).results().map((match) -> match.group(1));
	}

	private static boolean isUnset(String key, Application application, Project project) {
		Environment environment = project.environment(application);
		// Boot tries other spellings only for a placeholder in its canonical form.
		boolean relaxed = key.equals(key.toLowerCase(Locale.ROOT))
				|| application.module().springVersion().orElse(7) < 5;
		return environment.isComplete() && !FROM_THE_PLATFORM.matcher(key).matches()
				&& environment.find(key)
					.stream()
					.noneMatch((setting) -> (relaxed && !setting.key().endsWith("]")) || setting.key().equals(key))
				&& !project.index().has(Use.STRING, key) && application.xmlElements()
					.noneMatch((element) -> element.attribute("key").equals(key) || element.text().contains(key + "="));
	}

	/**
	 * Whether the files have most of the keys that it needs, so that a gap stands out.
	 */
	private static boolean keepsSettingsInFiles(Application application, Project project) {
		List<String> keys = demands(application).map(Demand::key)
			.distinct()
			.filter((key) -> !FROM_THE_PLATFORM.matcher(key).matches())
			.toList();
		long unset = keys.stream().filter((key) -> isUnset(key, application, project)).count();
		return application.isWhole() && unset * 4 <= keys.size();
	}

	/** Whether a Compose file, a chart or a sample has the key, also as a variable. */
	private static boolean isSetByDeployment(String key, Environment environment, Project project) {
		Set<String> own = environment.settings().stream().map(Setting::path).collect(Collectors.toSet());
		Pattern spelling = Pattern.compile("(?<![\\w.{-])(-D|--)?(" + Pattern.quote(key) + "|"
				+ key.toUpperCase(Locale.ROOT).replace(".", "_").replace("-", "_?") + ")(?![\\w.-])");
		return project.tree()
			.files()
			.stream()
			.filter((file) -> file.name().matches(".*\\.(ya?ml|properties)") && !own.contains(file.path())
					&& !file.path().contains("src/main/resources/"))
			.anyMatch((file) -> spelling.matcher(file.textOrEmpty()).find());
	}

	/** Whether a server or an import may supply settings that are not in the checkout. */
	static boolean hasOutsideSettings(Application application, Environment environment) {
		return application.module()
			.uses("starter-config", "config-client", "nacos-config", "apollo-client", "consul-config", "vault-config",
					"zookeeper-config", "kubernetes")
				|| environment.find("spring.config.import")
					.stream()
					.anyMatch((setting) -> !setting.value().contains("classpath:"));
	}

	private static void report(Demand demand, Application application, boolean habit, Project project,
			Reporter reporter) {
		Environment environment = project.environment(application);
		String key = demand.key();
		Map<String, Setting> known = new TreeMap<>();
		environment.settings().forEach((setting) -> known.putIfAbsent(setting.key(), setting));
		Optional<Setting> near = environment.find(key)
			.stream()
			.findFirst()
			.or(() -> Wording.nearest(key, known.keySet())
				.filter((other) -> !other.replaceAll("\\d", "").equals(key.replaceAll("\\d", "")))
				.map(known::get))
			// Wrong indentation in YAML adds or drops a level.
			.or(() -> known.values()
				.stream()
				.filter((setting) -> key.contains(".") && setting.key().contains(".")
						&& (setting.key().endsWith("." + key) || key.endsWith("." + setting.key())))
				.findFirst());
		String parent = key.substring(0, key.lastIndexOf('.') + 1);
		boolean belongsInFile = demand.unconditional() && !DEPLOYMENT_VALUE.matcher(key).matches()
				&& !hasOutsideSettings(application, environment);
		Optional<Setting> neighbour = known.values()
			.stream()
			.filter((setting) -> belongsInFile && !parent.isEmpty() && setting.key().startsWith(parent))
			.findFirst();
		near.or(() -> neighbour)
			.map((other) -> other.path() + " has '" + other.key() + "'")
			.or(() -> Optional.of("the files have most other keys").filter((clue) -> belongsInFile && habit))
			.filter((clue) -> near.isPresent() || !isSetByDeployment(key, environment, project))
			.ifPresent((clue) -> reporter.add(demand.site(), key, false,
					"No settings file has '" + key + "', and it has no default, though " + clue
							+ ". Unless the deployment sets it, the application does not start.",
					near.map(UnresolvedPlaceholder::fix)
						.orElse("Add the setting, or give the placeholder a default.")));
	}

	private static String fix(Setting near) {
		return near.key().endsWith("]")
				? "A placeholder cannot take a list. Separate its items with commas, or bind it with @ConfigurationProperties."
				: "Write '" + near.key() + "' if that is meant, or add the setting.";
	}

	/**
	 * A use of a placeholder.
	 *
	 * @param site where it stands
	 * @param key the key that it asks for
	 * @param unconditional whether it is resolved at every start
	 */
	private record Demand(Site site, String key, boolean unconditional) {

	}

}
