package dev.beanwright.conventions.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application.Start;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Value.ClassLiteral;
import dev.beanwright.toolsupport.XmlElement;

/**
 * Divides a checkout into applications, from the surest kind of start to the least sure.
 */
final class ApplicationFinder {

	private static final Presence STARTED = Presence.by("the application");

	private static final Pattern CONTEXT_CLASS = Pattern
		.compile("org\\.springframework\\.context\\..*(AnnotationConfig|Xml)ApplicationContext");

	private final Catalogue catalogue;

	private final List<Application> applications = new ArrayList<>();

	private final Set<TypeDecl> reached = new HashSet<>();

	private final Set<TypeDecl> filteredOut = new HashSet<>();

	private final Set<XmlFile> reachedFiles = new HashSet<>();

	ApplicationFinder(Catalogue catalogue) {
		this.catalogue = catalogue;
	}

	List<Application> find(SourceTree tree, BuildModules modules) {
		List<TypeDecl> types = this.catalogue.types.relevantTypes();
		types.stream()
			.filter((type) -> !type.isAbstract() && type.has(Names.BOOT_CONFIGURATION)
					&& type.has(Names.ENABLE_AUTO_CONFIGURATION))
			.forEach(this::addBootApplication);
		// With only one of the two, a class is often a part of another application.
		types.stream()
			.filter((type) -> !type.isAbstract() && type.has(Names.BOOT_CONFIGURATION, Names.ENABLE_AUTO_CONFIGURATION)
					&& !this.reached.contains(type))
			.forEach(this::addBootApplication);
		types.stream().filter((type) -> type.file().configures()).forEach(this::addContextsCreatedBy);
		tree.files()
			.stream()
			.filter((file) -> file.name().equals("web.xml"))
			.forEach((file) -> addWeb(file, modules.of(file)));

		for (TypeDecl type : types) {
			if (!type.isAbstract() && !this.reached.contains(type) && !ComponentScan.declaredOn(type).isEmpty()) {
				add(type.module(), Start.UNKNOWN, (loader) -> loader.start(type, STARTED));
			}
		}
		addLooseXml();
		addLooseClasses();
		return this.applications;
	}

	private void add(BuildModule module, Start start, Consumer<ApplicationLoader> content) {
		ApplicationLoader loader = new ApplicationLoader(this.catalogue, module, start);
		content.accept(loader);
		Application application = loader.finish();
		this.reached.addAll(loader.reached());
		this.filteredOut.addAll(loader.filteredOut());
		this.reachedFiles.addAll(application.xmlFiles());
		this.applications.add(application);
	}

	private void addBootApplication(TypeDecl main) {
		Annotation automatic = main.annotation(Names.ENABLE_AUTO_CONFIGURATION);
		add(main.module(), Start.BOOT, (loader) -> {
			loader.start(main, STARTED);
			Launch launch = new Launch(main, this.catalogue);
			launch.furtherSources().forEach((type) -> loader.start(type, STARTED));
			if (launch.mayAddBeans()) {
				loader.leaveOpen();
			}
			this.catalogue.listedFor(main.module()).forEach((entry) -> {
				TypeDecl type = entry.getValue();
				if (entry.getKey().key().endsWith(".ApplicationContextInitializer")
						&& !Launch.onlyPreparesSettings(type)) {
					loader.allowAlterations();
				}
				else if (automatic != null && (entry.getKey().isImport() || Catalogue.definesBeans(type))
						&& !automatic.types("exclude").contains(type.type())
						&& !automatic.texts("excludeName").contains(type.qualifiedName())) {
					loader.importClass(type, STARTED);
				}
			});
		});
	}

	private void addContextsCreatedBy(TypeDecl type) {
		type.methods()
			.stream()
			.flatMap((method) -> method.body().creations().stream())
			.filter((creation) -> creation.created().name().endsWith("ApplicationContext")
					&& !creation.arguments().isEmpty())
			.filter((creation) -> CONTEXT_CLASS.matcher(creation.created().type().name()).matches())
			.forEach((creation) -> addContext(creation, type.module()));
	}

	private void addContext(Creation context, BuildModule module) {
		// An argument that is neither a class nor a location may be a parent context.
		boolean whole = context.arguments().stream().allMatch((it) -> it instanceof ClassLiteral || it.text() != null);
		add(module, whole ? Start.PLAIN : Start.UNKNOWN, (loader) -> context.arguments().forEach((argument) -> {
			TypeDecl type = (argument instanceof ClassLiteral literal) ? literal.type().declaration() : null;
			String text = Roles.nameOf(argument);
			if (type != null && type.inProject()) {
				loader.start(type, STARTED);
			}
			else if (context.created().name().contains("Xml")) {
				loader.loadAll(this.catalogue.xml.at(text, module), STARTED);
			}
			else {
				loader.scan(ComponentScan.over(List.of(text)), true, STARTED);
			}
		}));
	}

	// A servlet's context also sees the root context, so only the root counts as whole.
	private void addWeb(SourceFile file, BuildModule module) {
		SourceText.readXml(file.location())
			.stream()
			.flatMap(XmlElement::tree)
			.filter((parameter) -> parameter.childText("param-name").equals("contextConfigLocation"))
			.forEach((parameter) -> add(module,
					parameter.name().equals("context-param") ? Start.WEB_ROOT : Start.SERVLET,
					(loader) -> XmlFile.split(parameter.childText("param-value"))
						.forEach((location) -> loader.loadAll(this.catalogue.xml.at(location, module), STARTED))));
	}

	private void addLooseXml() {
		XmlFiles xml = this.catalogue.xml;
		Set<XmlFile> importedFiles = new HashSet<>();
		xml.all()
			.forEach(
					(file) -> file.imports().forEach((element) -> importedFiles.addAll(xml.importedBy(file, element))));
		for (XmlFile file : xml.all().stream().sorted(Comparator.comparing(importedFiles::contains)).toList()) {
			if (!this.reachedFiles.contains(file) && !isImportedByLooseClass(file)) {
				add(file.module(), Start.UNKNOWN, (loader) -> loader.loadAll(List.of(file), STARTED));
			}
		}
	}

	private boolean isImportedByLooseClass(XmlFile file) {
		return this.catalogue.visibleFrom(file.module())
			.filter((type) -> !type.isInterface() && !this.reached.contains(type))
			.flatMap((type) -> Stream.ofNullable(type.annotation(Names.IMPORT_RESOURCE)))
			.flatMap((annotation) -> annotation.texts("value", "locations").stream())
			.anyMatch((location) -> this.catalogue.xml.at(location, file.module()).contains(file));
	}

	/**
	 * What no start leads to is taken as one context for each module that no other builds
	 * on, but with less trust.
	 */
	private void addLooseClasses() {
		Set<TypeDecl> unreached = this.catalogue.types.relevantTypes()
			.stream()
			.filter((type) -> !this.reached.contains(type) && Catalogue.definesBeans(type))
			.filter((type) -> !type.isAbstract() || !Roles.beanMethods(type).isEmpty())
			.collect(Collectors.toSet());
		Map<TypeDecl, Boolean> scanned = new HashMap<>();
		List<BuildModule> modules = this.catalogue.modules()
			.stream()
			.filter((module) -> unreached.stream().anyMatch((type) -> type.module().equals(module)))
			.toList();
		for (BuildModule module : modules) {
			if (modules.stream().noneMatch((other) -> other.sees(module) && !module.sees(other))) {
				add(module, Start.LOOSE, (loader) -> this.catalogue.visibleFrom(module)
					.filter(unreached::contains)
					.sorted(Comparator.comparing((TypeDecl type) -> !scanned.computeIfAbsent(type, this::isFoundByScan))
						.thenComparing((type) -> -type.ancestors().size()))
					.forEachOrdered((type) -> loadLoose(type, loader)));
			}
		}
	}

	private void loadLoose(TypeDecl type, ApplicationLoader loader) {
		if (isFoundByScan(type)) {
			// A scan finds all of a package or none of it, but tests load configurations
			// one by one.
			Path module = type.module().folder();
			boolean alone = type.has(Names.CONFIGURATION) && this.catalogue.tests.existFor(type);
			loader.load(type, Kind.SCANNED, this.catalogue.isAutoConfiguration(type),
					Presence.by(alone ? type.qualifiedName() : module + ":" + type.file().packageName()));
		}
		else if (!loader.reached().contains(type)) {
			// Whoever opts into one such class may well leave the others out.
			loader.load(type, Kind.IMPORTED, true,
					Presence.by(type.qualifiedName()).and(Guard.other(type.qualifiedName())));
		}
	}

	private boolean isFoundByScan(TypeDecl type) {
		return Roles.isComponent(type) && !this.catalogue.imported.contains(type) && !this.filteredOut.contains(type)
				&& !(type.has(Names.CONFIGURATION) && this.catalogue.tests.name(type));
	}

}
