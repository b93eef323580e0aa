package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application.Reach;
import dev.beanwright.conventions.model.Application.Start;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * Follows scans and imports from the classes and files that one application starts with.
 */
final class ApplicationLoader {

	private static final Set<String> HARMLESS_NAMESPACES = Set.of("", "beans", "context", "util", "aop");

	private final Catalogue catalogue;

	private final BuildModule module;

	private final Start start;

	private final Map<String, Registration> classes = new LinkedHashMap<>();

	private final Map<XmlFile, Presence> files = new LinkedHashMap<>();

	private final Set<TypeDecl> reached = new LinkedHashSet<>();

	private final Set<TypeDecl> roots = new HashSet<>();

	private final Map<TypeDecl, Presence> properties = new LinkedHashMap<>();

	private final Set<ComponentScan> scans = new LinkedHashSet<>();

	private final Set<TypeDecl> filteredOut = new HashSet<>();

	private boolean followed = true;

	private boolean altered;

	private boolean readsAnnotations;

	private boolean closed;

	ApplicationLoader(Catalogue catalogue, BuildModule module, Start start) {
		this.catalogue = catalogue;
		this.module = module;
		this.start = start;
		this.closed = start == Start.PLAIN && catalogue.complete;
	}

	/** The loaded classes and their supertypes. */
	Set<TypeDecl> reached() {
		return this.reached;
	}

	Set<TypeDecl> filteredOut() {
		return this.filteredOut;
	}

	/** Notes that other code may add to it. */
	void leaveOpen() {
		this.followed = false;
	}

	/** Notes that code of the project's own is handed its definitions. */
	void allowAlterations() {
		this.altered = true;
	}

	/** Registers a class that the context is given. */
	void start(TypeDecl type, Presence presence) {
		this.roots.add(type);
		load(type, Kind.SCANNED, false, presence);
	}

	/**
	 * Registers a class as the given kind of bean. An XML element makes its bean itself.
	 */
	void load(TypeDecl type, Kind kind, boolean qualifiedName, Presence outer) {
		Presence presence = outer.and(Guard.around(type));
		Registration known = this.classes.get(type.qualifiedName());
		Registration merged = new Registration(type, kind, qualifiedName, presence).merge(known);
		if (!merged.equals(known)) {
			this.classes.put(type.qualifiedName(), merged);
			this.readsAnnotations = true;
			for (TypeDecl owner : merged.type().hierarchy()) {
				this.reached.add(owner);
				follow(owner, merged.presence());
			}
		}
	}

	private void follow(TypeDecl type, Presence presence) {
		if (!type.inProject()) {
			return;
		}
		this.closed &= !enablesSomething(type);
		if (Roles.isStereotyped(type)) {
			type.nested()
				.stream()
				.filter((nested) -> (Catalogue.definesBeans(nested) || enablesSomething(nested))
						&& !nested.isAbstract())
				.forEach((nested) -> load(nested, Kind.IMPORTED, true, presence));
		}
		ComponentScan.declaredOn(type).forEach((scan) -> scan(scan, false, presence));
		type.mergedAnnotations().forEach((annotation) -> registerProperties(annotation, type, presence));
		Catalogue.importsOf(type).forEach((imported) -> importClass(imported.declaration(), presence));
		type.mergedAnnotations()
			.stream()
			.filter((annotation) -> annotation.is(Names.IMPORT_RESOURCE))
			.flatMap((annotation) -> annotation.values("value", "locations").stream())
			.forEach((location) -> loadAll(this.catalogue.xml.at(Roles.nameOf(location), this.module), presence));
	}

	// Such an annotation holds an import, which only its jar would show.
	private static boolean enablesSomething(TypeDecl type) {
		return type.hasLike("Enable.*");
	}

	private void registerProperties(Annotation annotation, TypeDecl owner, Presence presence) {
		Stream<TypeDecl> types = Stream.empty();
		if (annotation.is(Names.ENABLE_PROPERTIES)) {
			types = annotation.types("value").stream().flatMap(Type::ownDeclaration);
		}
		else if (annotation.is(Names.PROPERTIES_SCAN)) {
			ComponentScan scan = ComponentScan.areaOf(annotation, owner);
			this.followed &= scan.isKnown();
			types = this.catalogue.visibleFrom(this.module)
				.filter((type) -> type.has(Names.CONFIGURATION_PROPERTIES) && !type.isAbstract()
						&& !Roles.isStereotyped(type))
				.filter(scan.area());
		}
		types.toList().forEach((type) -> {
			this.properties.merge(type, presence, Presence::or);
			if (!Roles.allBeanMethods(type).isEmpty()) {
				load(type, Kind.PROPERTIES, true, presence);
			}
		});
	}

	void importClass(@Nullable TypeDecl type, Presence presence) {
		if (type == null || !type.inProject()) {
			this.closed = false;
		}
		else if (Catalogue.isSelector(type)) {
			this.closed = false;
			this.altered |= !type.type().is(Names.IMPORT_SELECTOR) || Catalogue.choicesOf(type).isEmpty();
			Catalogue.choicesOf(type)
				.forEach((chosen) -> load(chosen, Kind.IMPORTED, true,
						presence.and(Guard.other(chosen.qualifiedName()))));
		}
		else {
			load(type, Kind.IMPORTED, true, presence);
		}
	}

	/**
	 * Runs a scan, which is direct if the context itself runs it rather than a
	 * configuration.
	 */
	void scan(ComponentScan scan, boolean direct, Presence presence) {
		this.scans.add(scan);
		// A package that has no sources is scanned for the components of a jar.
		this.followed &= scan.isKnown() && (!this.module.usesOtherJars() || scan.packages()
			.stream()
			.allMatch((name) -> this.catalogue.visibleFrom(this.module)
				.anyMatch(ComponentScan.over(List.of(name)).area())));
		this.readsAnnotations = true;
		this.closed &= scan.includes().isEmpty() && scan.packages().stream().allMatch(this.catalogue.types::hasPackage);
		this.catalogue.visibleFrom(this.module)
			.filter(Roles::isComponent)
			.filter(scan.area())
			.filter((type) -> this.start != Start.BOOT
					|| !(type.has(Names.AUTO_CONFIGURATION) || this.catalogue.isListed(type, this.module)))
			.forEach((type) -> {
				Match taken = scan.takes(type);
				if (direct) {
					this.roots.add(type);
				}
				if (taken == Match.NO) {
					this.filteredOut.add(type);
				}
				else {
					load(type, Kind.SCANNED, scan.qualifiedNames(),
							(taken != Match.YES) ? presence.and(Guard.other(type.qualifiedName())) : presence);
				}
			});
	}

	void loadAll(List<XmlFile> found, Presence presence) {
		this.followed &= !found.isEmpty() && found.stream().noneMatch(this.catalogue.xml::isMalformed);
		for (XmlFile file : found) {
			Presence known = this.files.get(file);
			Presence merged = (known != null) ? known.or(presence) : presence;
			if (!merged.equals(known)) {
				this.files.put(file, merged);
				file.topLevel().forEach((element) -> follow(file, element, merged.and(XmlFile.guard(element))));
			}
		}
	}

	private void follow(XmlFile file, XmlElement element, Presence presence) {
		this.closed &= HARMLESS_NAMESPACES.contains(element.namespace().replace(XmlFile.SCHEMAS, ""));
		this.readsAnnotations |= element.name().equals("annotation-config");
		if (XmlFile.is(element, "import")) {
			this.closed &= !element.attribute("resource").contains("*");
			loadAll(this.catalogue.xml.importedBy(file, element), presence);
		}
		else if (element.name().equals("component-scan")) {
			scan(ComponentScan.of(element), true, presence);
		}
		else if (XmlFile.is(element, "bean")) {
			Type type = this.catalogue.types.type(element.attribute("class"), this.module);
			TypeDecl declaration = type.declaration();
			// A class that is not at hand may be a configuration, or register beans in
			// code.
			this.closed &= element.attribute("class").isEmpty()
					|| (declaration != null && (declaration.inProject() || !declaration.has(Names.CONFIGURATION))
							&& !type.is(Names.REGISTRY_POST_PROCESSOR));
			if (declaration != null && declaration.inProject() && Roles.isConfiguration(declaration)) {
				this.roots.add(declaration);
				load(declaration, Kind.XML, true, presence);
			}
		}
	}

	Application finish() {
		List<Bean> beans = new ArrayList<>();
		for (Registration entry : this.classes.values()) {
			if (entry.kind() != Kind.XML && entry.kind() != Kind.PROPERTIES) {
				Bean component = this.catalogue.beans.component(entry.type(), entry.kind(), entry.qualifiedName(),
						entry.presence());
				component.root = this.roots.contains(entry.type());
				beans.add(component);
			}
			Roles.allBeanMethods(entry.type())
				.forEach((method) -> beans.add(this.catalogue.beans.of(method, entry.type(), entry.presence())));
		}
		XmlBeans xml = new XmlBeans(this.catalogue.types, this.files, this.readsAnnotations);
		beans.addAll(xml.beans());
		xml.addAliases(beans);

		dropPointsOfReplaced(beans);
		// Boot passes over a class whose name is taken.
		Set<String> taken = beans.stream().map(Bean::name).collect(Collectors.toSet());
		this.properties.entrySet()
			.stream()
			.map((entry) -> JavaBeans.properties(entry.getKey(), entry.getValue()))
			.filter((bean) -> !taken.contains(bean.name()))
			.forEach(beans::add);
		this.altered |= beans.stream().anyMatch(ApplicationLoader::isOwnPostProcessor)
				|| this.catalogue.unread.mayAlterDefinitions();
		return new Application(this.module, this.start, beans, this.files.keySet(),
				new Reach(this.reached, List.copyOf(this.scans), this.filteredOut, this.followed, this.altered,
						this.closed && this.followed && !this.altered));
	}

	// Spring injects nothing for a scanned class whose name another definition takes.
	private static void dropPointsOfReplaced(List<Bean> beans) {
		Set<String> defined = beans.stream()
			.filter((bean) -> bean.kind() == Kind.METHOD || bean.kind() == Kind.XML)
			.map(Bean::name)
			.collect(Collectors.toSet());
		beans.stream()
			.filter((bean) -> bean.kind() == Kind.SCANNED && defined.contains(bean.name()))
			.forEach((bean) -> bean.points = List.of());
	}

	// A method that declares no more than the interface returns a lambda or a class of
	// its own.
	private static boolean isOwnPostProcessor(Bean bean) {
		Type type = bean.type();
		return type != null
				&& ((bean.implementation != null && bean.implementation.type().is(Names.FACTORY_POST_PROCESSOR))
						|| List.of(Names.FACTORY_POST_PROCESSOR, Names.REGISTRY_POST_PROCESSOR).contains(type.name()));
	}

	private record Registration(TypeDecl type, Kind kind, boolean qualifiedName, Presence presence) {

		// A class that is both scanned and imported is one bean, under the scan's name.
		Registration merge(@Nullable Registration known) {
			if (known == null) {
				return this;
			}
			Registration naming = ((this.kind == Kind.SCANNED && known.kind != Kind.SCANNED)
					|| known.kind == Kind.PROPERTIES) ? this : known;
			return new Registration(known.type, naming.kind, naming.qualifiedName, known.presence.or(this.presence));
		}

	}

}
