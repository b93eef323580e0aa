package dev.beanwright.conventions.rule.xml;

import java.nio.file.Files;
import java.util.List;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.model.XmlFiles;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * The part of {@link XmlUnresolved} that looks for imported files.
 */
final class XmlImports {

	private XmlImports() {
	}

	static void check(XmlFile file, XmlElement element, Project project, Reporter reporter) {
		String location = element.attribute("resource").strip();
		if (!isCheckable(location) || !project.xml().importedBy(file, element).isEmpty()) {
			return;
		}
		boolean relative = !location.contains(":");
		String resource = relative ? XmlFiles.onClassPath(XmlFiles.sibling(file.source().path(), location))
				: XmlFiles.withoutPrefix(location);
		boolean beside = relative && Files.exists(file.source().location().resolveSibling("./" + location));
		if (!beside && !exists(resource, file.module(), project)) {
			report(file.site(element), location, relative || project.classPath().isSupplied(), file.module(), reporter);
		}
	}

	static void check(TypeDecl type, Project project, Reporter reporter) {
		BuildModule module = type.module();
		for (Annotation annotation : type.annotations()) {
			for (String location : annotation.is(Names.IMPORT_RESOURCE) ? annotation.texts("value", "locations")
					: List.<String>of()) {
				if (isCheckable(location) && project.xml().at(location, module).isEmpty()
						&& !exists(XmlFiles.withoutPrefix(location), module, project)) {
					report(type.site().at(annotation.line()), location, project.classPath().isSupplied(), module,
							reporter);
				}
			}
		}
	}

	// Patterns may match nothing, and other kinds of URL point outside the checkout.
	private static boolean isCheckable(String location) {
		return location.matches("(classpath:)?[\\w./ -]+");
	}

	/** Finds the files that are there but were not read: broken, excluded or not XML. */
	private static boolean exists(String resource, BuildModule from, Project project) {
		return project.classPath().hasResource(resource)
				|| project.xml()
					.all()
					.stream()
					.anyMatch((file) -> XmlFiles.onClassPath(file.source().path()).equals(resource) && !from.isExact())
				|| from.visible()
					.stream()
					.anyMatch(
							(module) -> Files.exists(module.folder().resolve("src/main/resources").resolve(resource)));
	}

	private static void report(Site site, String location, boolean certain, BuildModule module, Reporter reporter) {
		reporter.add(site, location, (!certain && module.usesOtherJars()) ? Severity.ADVICE : Severity.of(certain),
				"The imported file " + location
						+ (certain ? " does not exist." : " is not in these sources, though a jar could have it."),
				location.contains(":") ? "Correct the path, which starts at the root of the class path."
						: "Correct the path. In XML it is relative to the importing file, even with a leading slash.");
	}

}
