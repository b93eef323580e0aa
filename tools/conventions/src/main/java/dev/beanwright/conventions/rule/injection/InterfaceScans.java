package dev.beanwright.conventions.rule.injection;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.ComponentScan;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * The part of {@link MissingBean} for interfaces that a library implements, if its own
 * scan reaches them: repositories, mappers and clients.
 */
final class InterfaceScans {

	private final Application application;

	InterfaceScans(Application application) {
		this.application = application;
	}

	Optional<Shortage> shortage(InjectionPoint point, TypeDecl type) {
		if (!this.application.isBoot() || !this.application.isSettled() || !type.subtypes().isEmpty()
				|| !this.application.xmlFiles().isEmpty() || this.application.module().usesInHouseJar()) {
			return Optional.empty();
		}
		if (hasOnlyAStereotype(type)) {
			return Optional.of(
					Shortage
						.at(point, false,
								"a scan passes over " + (type.isInterface() ? "an interface" : "an abstract class")
										+ ", and no class in these sources implements it",
								"Write a component that does."));
		}
		if (!type.isInterface()) {
			return Optional.empty();
		}
		Optional<String> store = type.ancestors()
			.stream()
			.filter((parent) -> parent.name().startsWith("org.springframework.data.")
					&& parent.simpleName().endsWith("Repository"))
			.map((parent) -> parent.simpleName().replace("Repository", ""))
			.findFirst();
		if (store.isPresent()) {
			// Naming the packages for one store ends Boot's own search for that store
			// alone.
			boolean replaced = this.application.annotations("Enable" + store.get() + "Repositories")
				.findAny()
				.isPresent();
			return outside(point, type, "Enable\\w*Repositories", !replaced, "@Enable...Repositories");
		}
		if (has(type, "FeignClient")) {
			return outside(point, type, "EnableFeignClients", false, "@EnableFeignClients");
		}
		boolean mapperScan = this.application.annotations("MapperScan").findAny().isPresent();
		boolean byHand = this.application.annotations("MapperScans").findAny().isPresent() || this.application.beans()
			.stream()
			.anyMatch((bean) -> String.valueOf(bean.type()).contains("MapperScanner"));
		boolean mapper = type.has("org.apache.ibatis.annotations.Mapper") || (type.name().matches(".*(Mapper|Dao|DAO)")
				&& (mapperScan || this.application.module().uses("mybatis")) && !has(type, "Mapper"));
		return (mapper && !byHand)
				? outside(point, type, "MapperScan", !mapperScan && has(type, "Mapper"), "@MapperScan")
				: Optional.empty();
	}

	private boolean hasOnlyAStereotype(TypeDecl type) {
		return Roles.isStereotyped(type) && type.annotations().size() == 1 && type.ancestors().isEmpty()
				&& !type.file().has(Use.NAME, "Lookup") && !this.application.module().usesForeignStarter()
				&& this.application.annotations(".*(?<!Component)Scans?").findAny().isEmpty();
	}

	private static boolean has(TypeDecl type, String annotation) {
		return type.annotations().stream().anyMatch((one) -> one.type().simpleName().equals(annotation));
	}

	private Optional<Shortage> outside(InjectionPoint point, TypeDecl type, String scanners, boolean byDefault,
			String cure) {
		List<Map.Entry<Annotation, TypeDecl>> found = this.application
			.annotations(byDefault ? scanners + "|EnableAutoConfiguration|AutoConfigurationPackage" : scanners)
			.toList();
		List<ComponentScan> scans = found.stream()
			.map((scan) -> ComponentScan.areaOf(scan.getKey(), scan.getValue()))
			.toList();
		if (scans.stream().anyMatch((scan) -> !scan.isKnown() || scan.area().test(type))
				|| found.stream().anyMatch((scan) -> scan.getKey().types("clients").contains(type.type()))) {
			return Optional.empty();
		}
		List<String> packages = scans.stream().flatMap((scan) -> scan.packages().stream()).distinct().toList();
		return Optional.of(Shortage.at(point, !this.application.module().usesForeignStarter(),
				packages.isEmpty() ? "the application has no " + cure
						: "such interfaces are looked for only in " + Wording.list(packages)
								+ ", whatever the component scan covers",
				"Name " + type.file().packageName() + " in " + cure + ", or move the interface."));
	}

}
