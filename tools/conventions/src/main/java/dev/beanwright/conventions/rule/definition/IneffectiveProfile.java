package dev.beanwright.conventions.rule.definition;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.ProfileExpression;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

public final class IneffectiveProfile implements Check {

	/**
	 * Spring takes these for a part of a profile's name, and no setting turns such a one
	 * on.
	 */
	private static final Pattern STRAY = Pattern.compile("[{}\\[\\],]");

	private static final Pattern NEGATIONS = Pattern.compile("![\\w.-]+(\\|+![\\w.-]+)+");

	private static final Pattern MISSPELT_KEY = Pattern
		.compile("spring\\.(active\\.?profiles?|profile\\.(active|include)|profiles?\\.(actives|activate|activated))");

	/** Every combination of profiles is tried, so there is a limit. */
	private static final int MAX_NAMES = 10;

	@Override
	public void run(Project project, Reporter reporter) {
		project.index().using(Use.NAME, "Profile").flatMap(TypeDecl::withMethods).forEach((declaration) -> {
			for (Annotation profile : declaration.annotations()) {
				if (profile.is(Names.PROFILE) && !profile.hasUnknown("value") && !isMadeByHand(declaration, project)) {
					check(String.join("|", bracketed(profile.texts("value"))), declaration.site().at(profile.line()),
							project, reporter);
				}
			}
		});
		for (XmlFile file : project.xml().all()) {
			file.root()
				.tree()
				.filter((element) -> XmlFile.is(element, "beans"))
				.forEach((beans) -> check(String.join("|", bracketed(XmlFile.profiles(beans))), file.site(beans),
						project, reporter));
		}
		project.applications()
			.stream()
			.filter(Application::isBoot)
			.forEach((application) -> checkKeys(project.environment(application), project, reporter));
	}

	// A class's profile has no say where a bean method makes the object.
	private static boolean isMadeByHand(Declaration declaration, Project project) {
		return declaration instanceof TypeDecl && project.index().has(Use.CREATION, declaration.name());
	}

	private static List<String> bracketed(List<String> expressions) {
		return expressions.stream()
			.map((one) -> (expressions.size() > 1 && one.contains("&")) ? "(" + one + ")" : one)
			.toList();
	}

	private static void check(String expression, Site site, Project project, Reporter reporter) {
		List<String> names = ProfileExpression.names(expression).distinct().toList();
		Optional<String> stray = names.stream().filter(STRAY.asPredicate()).findFirst();
		if (stray.isPresent()) {
			// A brace that stands alone is one more name, which changes no outcome.
			reporter.add(site, "",
					names.stream().anyMatch((name) -> name.length() > 1 && STRAY.matcher(name).find()) ? Severity.ERROR
							: Severity.ADVICE,
					"Spring takes '" + stray.get() + "' in \"" + expression
							+ "\" for the name of a profile, which is never on.",
					"Group with round brackets, and join the names with | or &.");
		}
		else if (NEGATIONS.matcher(expression.replace(" ", "")).matches() && names.size() > 1) {
			reporter.add(site, "", startsWithSomeOf(names, project),
					"One match is enough, so \"" + expression + "\" holds under each of " + Wording.list(names)
							+ ", unless all are on at once.",
					"Write \"!" + String.join(" & !", names) + "\" to exclude each of them.");
		}
		else if (!names.isEmpty() && names.size() <= MAX_NAMES) {
			List<Boolean> outcomes = IntStream.range(0, 1 << names.size())
				.mapToObj((bits) -> ProfileExpression.holds(expression, subset(names, bits)))
				.distinct()
				.toList();
			if (outcomes.size() == 1) {
				reporter.add(site, "", false, "\"" + expression + "\" " + (outcomes.get(0) ? "always" : "never")
						+ " holds, whichever profiles are on.", "Correct the expression, or remove it.");
			}
		}
	}

	private static Set<String> subset(List<String> names, int bits) {
		return names.stream().filter((name) -> (bits & (1 << names.indexOf(name))) != 0).collect(Collectors.toSet());
	}

	private static boolean startsWithSomeOf(List<String> profiles, Project project) {
		return project.applications()
			.stream()
			.filter(Application::isBoot)
			.flatMap((application) -> project.environment(application).defaultProfiles().stream())
			.anyMatch((active) -> !Collections.disjoint(active, profiles) && !active.containsAll(profiles));
	}

	// A key that a placeholder or some code reads is the project's own.
	private static void checkKeys(Environment environment, Project project, Reporter reporter) {
		for (Setting setting : environment.settings()) {
			String key = setting.key();
			if (MISSPELT_KEY.matcher(Setting.relaxed(key)).matches() && setting.isBoots()
					&& Stream.of(key, "${" + key + "}").noneMatch((text) -> project.index().has(Use.STRING, text))
					&& environment.settings().stream().noneMatch((other) -> other.value().contains("${" + key))) {
				reporter.add(setting.site(project.tree()), "", false,
						"Boot does not know the key '" + key + "', so it turns no profile on.",
						"Write 'spring.profiles." + (key.endsWith("include") ? "include" : "active") + "'.");
			}
		}
	}

}
