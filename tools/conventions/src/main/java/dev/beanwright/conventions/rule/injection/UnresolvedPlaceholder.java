package dev.beanwright.conventions.rule.injection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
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
import dev.beanwright.toolsupport.Spelling;

public final class UnresolvedPlaceholder implements Check {

	/** A placeholder that has no default, and is not itself the default of another. */
	private static final Pattern PLACEHOLDER = Pattern.compile("(?<![:\\\\])\\$\\{([\\w.-]+)}");

	private static final Pattern BARE_KEY = Pattern.compile("\\$?[{(]?([\\w-]+\\.[\\w.-]+)[})]?");

	private static final Pattern FROM_THE_PLATFORM = Pattern
		.compile("[A-Z0-9_-]+|(java|user|os|file|line|path|random|local|vcap|git|build|catalina)\\..*");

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

		demands.forEach((demand, applications) -> {
			// A class that several applications share may be meant to act in just one of
			// them.
			if (applications.stream().allMatch((one) -> isUnset(demand.key(), one, project))) {
				report(demand, project.environment(applications.get(0)), project, reporter);
			}

		});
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
					.map((key) -> new Demand(declaration.site().at(annotation.line()), key)))));
		Stream<Demand> xml = application.xmlFiles()
			.stream()
			.flatMap((file) -> file.root()
				.tree()
				.flatMap((element) -> Stream.concat(element.attributes().values().stream(), Stream.of(element.text()))
					.flatMap(UnresolvedPlaceholder::keys)
					.map((key) -> new Demand(file.site(element), key))));
		return Stream.concat(java, xml).distinct();
	}

	/** A demand, and those that the values of its key make in turn. */
	private static Stream<Demand> withNested(Demand demand, Environment environment) {
		return Stream.concat(Stream.of(demand),
				environment.find(demand.key())
					.stream()
					.map(Setting::value)
					.flatMap(UnresolvedPlaceholder::keys)
					.map((key) -> new Demand(demand.site(), key)));
	}

	static Stream<Declaration> declarations(Bean bean) {
		MethodDecl method = bean.method();
		Stream<Declaration> members = Stream.ofNullable(bean.implementation())
			.flatMap(TypeDecl::ownHierarchy)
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
		boolean relaxed = key.equals(key.toLowerCase(Locale.ROOT)) || !application.module().followsSpringFrom(5);
		return environment.isComplete() && !FROM_THE_PLATFORM.matcher(key).matches()
				&& environment.find(key)
					.stream()
					.noneMatch((setting) -> (relaxed && !setting.key().endsWith("]")) || setting.key().equals(key))
				&& !project.index().has(Use.STRING, key) && !project.hasOutsideSettings(application)
				&& application.xmlElements()
					.noneMatch((element) -> element.attribute("key").equals(key) || element.text().contains(key + "="));
	}

	// Any key may be the deployment's to set, so it takes a setting that was meant for
	// it.
	private static void report(Demand demand, Environment environment, Project project, Reporter reporter) {
		String key = demand.key();
		Map<String, Setting> known = new TreeMap<>();
		environment.settings()
			.stream()
			.filter((setting) -> !setting.value().contains("${" + key))
			.forEach((setting) -> known.putIfAbsent(setting.key(), setting));
		Optional<Setting> near = environment.find(key)
			.stream()
			.findFirst()
			.or(() -> Wording.nearest(key, known.keySet())
				// Neither a numbered twin nor a variable's spelling is a slip.
				.filter((other) -> !other.replaceAll("[\\d._-]", "").equals(key.replaceAll("[\\d._-]", "")))
				// A key that other code asks for is a sibling, unless it is very close.
				.filter((other) -> Spelling.distance(key, other) < 2
						|| !project.index().has(Use.STRING, "${" + other + "}"))
				.map(known::get))
			// Wrong indentation in YAML adds or drops a level.
			.or(() -> known.values()
				.stream()
				.filter((setting) -> setting.isBoots() && key.contains(".") && setting.key().contains(".")
						&& (setting.key().endsWith("." + key) || key.endsWith("." + setting.key())))
				.findFirst());
		near.ifPresent((other) -> reporter.add(demand.site(), key, false,
				"No settings file has '" + key + "', and it has no default, though " + other.path() + " has '"
						+ other.key() + "'. Unless the deployment sets it, the application does not start.",
				fix(other)));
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
	 */
	private record Demand(Site site, String key) {

	}

}
