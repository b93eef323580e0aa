package dev.beanwright.conventions.rule.xml;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.SpringNames;
import dev.beanwright.conventions.model.XmlDefinition;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.toolsupport.XmlElement;

public final class XmlUnresolved implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			if (!application.xmlFiles().isEmpty()) {
				checkApplication(application, project, reporter.forStartOf(application));
			}
		}
		for (XmlFile file : project.xml().all()) {
			file.imports()
				.forEach((element) -> XmlImports.check(file, element, project,
						reporter.forLoadersOf(file.source().path())));
		}
		project.types().forEach((type) -> XmlImports.check(type, project, reporter));
	}

	private static void checkApplication(Application application, Project project, Reporter reporter) {
		List<Application> around = application.isClosed() ? List.of(application) : project.around(application).toList();
		Set<XmlFile> files = new LinkedHashSet<>();
		around.forEach((other) -> files.addAll(other.xmlFiles()));
		Set<String> known = new HashSet<>();
		around.forEach((other) -> known.addAll(other.names()));
		files.stream().flatMap((file) -> file.root().tree()).forEach((element) -> {
			known.add(XmlFile.is(element, "bean") ? "" : element.attribute("id"));
			known.add(element.attribute("alias"));
			// Spring Integration makes the channel that an endpoint reads from.
			known.add(element.attribute(element.attribute("input-channel").isEmpty() ? "channel" : "input-channel"));
		});
		Map<String, XmlElement> parents = XmlDefinition.byName(files);
		parents.putAll(XmlDefinition.byName(application.xmlFiles()));
		boolean readsAnnotations = !application.isClosed()
				|| application.xmlElements()
					.anyMatch((element) -> element.name().matches("annotation-config|component-scan"))
				|| !application.classes().isEmpty();
		for (XmlFile file : application.xmlFiles()) {
			file.root().tree().forEach((element) -> {
				XmlFile.references(element)
					.stream()
					.filter((name) -> !known.contains(name) && !known.contains(name + "#0"))
					.filter((name) -> !known.contains(name.replaceFirst("\\.(handler|adapter|source)$", "")))
					.filter((name) -> !mayComeFromSpring(name, application))
					.filter((name) -> application.isClosed() || !isLikelyGenerated(name, file, project))
					.forEach((name) -> report(file.site(element), name, known, application, reporter));
				if (XmlFile.is(element, "bean") && !element.attribute("abstract").equals("true")
						&& !isNeverMade(element, files, project)) {
					new XmlMembers(project, file, XmlDefinition.of(element, parents::get), reporter).check(parents,
							readsAnnotations);
				}
				else if (!XmlFile.isCore(element) && !element.attribute("method").isEmpty()) {
					// An aspect names the bean once, for all its advice.
					element.lineage()
						.limit(element.namespace().endsWith("/aop") ? 2 : 1)
						.flatMap((outer) -> Stream.ofNullable(parents.get(outer.attribute("ref"))))
						.findFirst()
						.ifPresent(
								(bean) -> new XmlMembers(project, file, XmlDefinition.of(bean, parents::get), reporter)
									.checkCalled(element));
				}
			});
		}
	}

	private static boolean isNeverMade(XmlElement bean, Set<XmlFile> files, Project project) {
		String id = bean.attribute("id");
		return bean.attribute("lazy-init").equals("true") && !id.isEmpty() && !project.index().has(Use.STRING, id)
				&& project.choices()
					.flatMap((choice) -> choice.chosen().stream())
					.noneMatch((one) -> bean.equals(one.element()))
				&& files.stream()
					.flatMap((file) -> file.root().tree())
					.noneMatch((other) -> XmlFile.references(other).contains(id));
	}

	// A context whose beans are all known has only those that every context has.
	private static boolean mayComeFromSpring(String name, Application application) {
		return application.isClosed() ? SpringNames.isInEveryContext(name)
				: SpringNames.contains(name) || application.mayBeAltered();
	}

	// Repositories and mappers become beans that are named after their interfaces.
	private static boolean isLikelyGenerated(String name, XmlFile file, Project project) {
		return project.index().using(Use.STRING, name).anyMatch(Roles::registersBeans)
				|| project.unread().mentions(name) || project.unread().mentions(Names.capitalize(name))
				|| project.index()
					.named(Names.capitalize(name), file.module())
					.anyMatch((type) -> type.isInterface()
							&& (type.subtypes().isEmpty() || !type.annotations().isEmpty()));
	}

	private static void report(Site site, String name, Set<String> known, Application application, Reporter reporter) {
		boolean certain = application.isClosed();

		Severity doubtful = application.module().usesOtherJars() ? Severity.ADVICE : Severity.WARNING;
		reporter.add(site, name, certain ? Severity.ERROR : doubtful,
				"No bean is named '" + name + "'"
						+ (certain ? "." : " in these sources, though a jar could define one."),
				Wording.nearest(name, known)
					.map((other) -> "Refer to '" + other + "' if that is meant, or define the bean.")
					.orElse("Correct the name, or define the bean."));
	}

}
