package dev.beanwright.conventions.rule.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Reachable;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.model.XmlFiles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.toolsupport.XmlElement;

public final class XmlInvalid implements Check {

	private static final Set<String> AUTOWIRE_MODES = Set.of("", "default", "no", "byName", "byType", "constructor");

	@Override
	public void run(Project project, Reporter reporter) {
		project.xml()
			.malformed()
			.forEach((site, problem) -> reporter.forLoadersOf(site.path())
				.add(site, "The file is not well-formed XML: " + problem,
						"Correct the markup at or just before this line."));
		for (XmlFile file : project.xml().all()) {
			Reporter loaders = reporter.forLoadersOf(file.source().path());
			file.root().tree().filter(XmlFile::isCore).forEach((element) -> {
				checkAutowire(file, element, loaders);
				checkLocal(file, element, loaders);
				checkNames(file, element, loaders);
				checkImport(file, element, project.xml(), loaders);
			});
		}
		project.applications().forEach((application) -> checkAliases(application, reporter.forStartOf(application)));
	}

	private static void checkAutowire(XmlFile file, XmlElement element, Reporter reporter) {
		String mode = element.attribute(XmlFile.is(element, "beans") ? "default-autowire" : "autowire");

		if (!AUTOWIRE_MODES.contains(mode) && !(hasOldGrammar(file) && mode.equals("autodetect"))) {
			reporter.add(file.site(element), mode, true,
					"Spring's schema does not allow the autowire mode \"" + mode + "\", so the file is refused.",
					"Use \"constructor\" or \"byType\", or name the collaborators.");
		}
	}

	private static void checkLocal(XmlFile file, XmlElement element, Reporter reporter) {
		String name = element.attribute("local");
		if (!name.isEmpty() && element.name().matches("(id)?ref") && !hasOldGrammar(file)) {
			reporter.add(file.site(element), name, file.module().springVersion().isPresent(),
					"Spring's schema no longer has the attribute \"local\", so the file is refused.",
					"Write bean=\"" + name + "\".");
		}
	}

	// The DTD allows what later schemas dropped, and so do the old schemas that came with
	// Spring until 5.
	private static boolean hasOldGrammar(XmlFile file) {
		return file.usesDtd() || file.module().springVersion().orElse(5) < 5;
	}

	private static void checkNames(XmlFile file, XmlElement element, Reporter reporter) {
		Map<String, XmlElement> used = new HashMap<>();
		List<Map.Entry<String, XmlElement>> named = XmlFile.is(element, "beans") ? element.children()
			.stream()
			.filter((child) -> XmlFile.is(child, "bean"))
			.flatMap((bean) -> XmlFile.names(bean).stream().map((name) -> Map.entry(name, bean)))
			.toList() : XmlFile.properties(element);
		for (Map.Entry<String, XmlElement> entry : named) {
			XmlElement first = used.putIfAbsent(entry.getKey(), entry.getValue());
			if (first != null) {
				reporter.add(file.site(entry.getValue()), entry.getKey(), true,
						(XmlFile.is(element, "beans") ? "The bean name '" : "The property '") + entry.getKey()
								+ "' is already used on line " + first.line() + ", so Spring refuses the file.",
						"Rename or remove one of the two.");
			}
		}
	}

	private static void checkImport(XmlFile file, XmlElement element, XmlFiles xml, Reporter reporter) {
		if (!XmlFile.is(element, "import")) {
			return;
		}
		Set<XmlFile> reached = Reachable.from(xml.importedBy(file, element),
				(next) -> next.imports()
					.filter((other) -> XmlFile.guard(other).overlap(XmlFile.guard(element)) != Match.NO)
					.flatMap((other) -> xml.importedBy(next, other).stream()));
		if (reached.contains(file)) {
			String resource = element.attribute("resource");
			reporter.add(file.site(element), resource, true,
					"Importing " + resource + " leads back to this file, so Spring does not start.",
					"Remove one import of the loop, and import both files from a third.");
		}
	}

	private static void checkAliases(Application application, Reporter reporter) {
		Map<String, String> targets = new HashMap<>();
		for (XmlFile file : application.xmlFiles()) {
			for (XmlElement element : file.topLevel().stream().filter((it) -> XmlFile.is(it, "alias")).toList()) {
				String alias = element.attribute("alias");
				String name = element.attribute("name");
				// Spring drops an alias that equals its name.
				if (!alias.equals(name)
						&& Stream.iterate(name, Objects::nonNull, targets::get).anyMatch(alias::equals)) {
					reporter.add(file.site(element), alias, XmlFile.guard(element).isAlways(),
							"The alias '" + alias + "' for '" + name
									+ "' closes a loop of aliases, so Spring does not start.",
							"Point the alias at the bean's own name.");
				}
				else if (!alias.equals(name)) {
					targets.put(alias, name);
				}
			}
		}
	}

}
