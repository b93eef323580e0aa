package dev.beanwright.conventions.rule.definition;

import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.AutoConfigurations;
import dev.beanwright.conventions.model.AutoConfigurations.Listing;
import dev.beanwright.conventions.model.ComponentScan;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

public final class UnlistedAutoConfiguration implements Check {

	private static final String FIX = "List it in META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports.";

	@Override
	public void run(Project project, Reporter reporter) {
		AutoConfigurations listed = project.autoConfigurations();
		listed.all().filter(Listing::legacy).forEach((listing) -> check(listing, project, reporter));
		for (TypeDecl type : project.types()) {
			if (type.has(Names.AUTO_CONFIGURATION) && !type.isAbstract() && type.enclosing() == null
					&& !listed.mention(type.qualifiedName()) && !isLoaded(type, project) && !project.isNamedInText(type)
					&& !project.isNamedInSettings(type)
					&& !type.module().uses("mica-auto", "autoconfigure-processor-imports")) {
				reporter.add(type.site(), "", false, "No file lists the auto-configuration " + type.name()
						+ ", and no scan finds it, so it is never loaded.", FIX);
			}
		}
	}

	private static void check(Listing listing, Project project, Reporter reporter) {
		TypeDecl type = project.index().type(listing.className(), listing.module()).declaration();
		boolean dropped = Stream
			.concat(Stream.of(listing.module()),
					project.applications()
						.stream()
						.filter(Application::isBoot)
						.map(Application::module)
						.filter((user) -> user.sees(listing.module())))
			.anyMatch((module) -> !project.autoConfigurations().reach(listing.className(), module));
		if (dropped && (type == null || !isLoaded(type, project))) {
			reporter.add(listing.site(), "", type != null && type.inProject(), Type.simpleName(listing.className())
					+ " is listed only in spring.factories, where Boot 3 and later do not look for auto-configurations.",
					FIX);
		}
	}

	// Only Boot's own scan has the filter that leaves auto-configurations out.
	private static boolean findsByPlainScan(TypeDecl scanner, TypeDecl type) {
		return !scanner.file().has(Use.NAME, "AutoConfigurationExcludeFilter") && Roles.isComponent(type) && scanner
			.annotations()
			.stream()
			.anyMatch((scan) -> scan.is(Names.COMPONENT_SCAN) && ComponentScan.areaOf(scan, scanner).area().test(type));
	}

	private static boolean isLoaded(TypeDecl type, Project project) {
		return project.isImported(type)
				|| project.index().using(Use.NAME, "ComponentScan").anyMatch((one) -> findsByPlainScan(one, type))
				|| project.applications().stream().anyMatch((one) -> !one.isLoose() && one.classes().contains(type));
	}

}
