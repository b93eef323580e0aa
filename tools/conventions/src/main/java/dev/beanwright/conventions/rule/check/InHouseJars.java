package dev.beanwright.conventions.rule.check;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.Type;

/**
 * The jars that an application takes from its own makers, and whose source is elsewhere.
 */
public final class InHouseJars {

	/** The names that shared configuration goes by, unlike a client or a model. */
	private static final Pattern CONFIGURING_JAR = Pattern.compile(
			":.*(starter|spring|boot|config|common|core|base|shared|framework|platform|infra|support|cache|security)");

	private InHouseJars() {
	}

	/**
	 * Whether one may configure itself, or is scanned or imported.
	 */
	public static boolean mayConfigure(Application application) {
		List<String> jars = application.module().inHouseJars();
		if (jars.isEmpty()) {
			return false;
		}
		List<String> scanned = application.scans().stream().flatMap((scan) -> scan.packages().stream()).toList();
		List<String> groups = jars.stream().map((jar) -> jar.replaceFirst(":.*", ".")).toList();
		Stream<String> loaded = application.classes()
			.stream()
			.flatMap((type) -> Stream.concat(
					type.mergedAnnotations()
						.stream()
						.flatMap((annotation) -> Stream.concat(Stream.of(annotation.type()),
								annotation.types("value").stream())),
					Roles.isConfiguration(type) ? type.ancestors().stream() : Stream.empty()))
			.filter((type) -> !type.inProject())
			.map(Type::name);
		Stream<String> injected = application.beans()
			.stream()
			.flatMap((bean) -> bean.points().stream())
			.map(InjectionPoint::type)
			.filter((type) -> !type.inProject())
			.map(Type::name);
		return !application.isSettled() || !application.xmlFiles().isEmpty()
				|| jars.stream().anyMatch(CONFIGURING_JAR.asPredicate())
				|| loaded.anyMatch((name) -> groups.stream().anyMatch(name::startsWith))
				|| injected.anyMatch((name) -> isWithin(name, scanned))
				|| groups.stream().anyMatch((group) -> isWithin(group, scannedOnPurpose(application, scanned)));
	}

	// The package of the main class often covers the makers' whole name by chance.
	private static List<String> scannedOnPurpose(Application application, List<String> scanned) {
		List<String> homes = application.classes()
			.stream()
			.filter(Roles::isApplication)
			.map((type) -> type.file().packageName())
			.toList();
		return scanned.stream().filter((area) -> !homes.contains(area)).toList();
	}

	private static boolean isWithin(String name, List<String> packages) {
		return packages.stream().anyMatch((area) -> name.startsWith(area + "."));
	}

}
