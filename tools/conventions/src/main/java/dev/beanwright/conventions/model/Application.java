package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * The definitions that are loaded into one context.
 */
public final class Application {

	private final BuildModule module;

	private final Start start;

	private final List<Bean> beans;

	private final Set<XmlFile> xmlFiles;

	private final Reach reach;

	private final Map<String, List<Bean>> byName = new LinkedHashMap<>();

	private final Map<String, List<Bean>> bySimpleTypeName = new HashMap<>();

	private final Map<Type, List<Bean>> byType = new HashMap<>();

	private @Nullable Map<String, List<Map.Entry<Annotation, TypeDecl>>> annotations;

	private @Nullable List<Choice> choices;

	private @Nullable List<XmlElement> xmlElements;

	private @Nullable Set<String> xmlNames;

	Application(BuildModule module, Start start, List<Bean> beans, Set<XmlFile> xmlFiles, Reach reach) {
		this.module = module;
		this.start = start;
		this.beans = beans;
		this.xmlFiles = xmlFiles;
		this.reach = reach;
		for (Bean bean : beans) {
			bean.names.forEach((name) -> this.byName.computeIfAbsent(name, (key) -> new ArrayList<>(1)).add(bean));
			bean.types.stream()
				.flatMap((type) -> type.supertypes().stream())
				.map(Type::simpleName)
				.distinct()
				.forEach((name) -> this.bySimpleTypeName.computeIfAbsent(name, (key) -> new ArrayList<>(1)).add(bean));
		}
	}

	public BuildModule module() {
		return this.module;
	}

	public boolean isBoot() {
		return this.start == Start.BOOT;
	}

	/**
	 * Whether code in the checkout starts it, so that it is no mere fragment of another.
	 */
	public boolean isWhole() {
		return isStarted() && this.start != Start.SERVLET;
	}

	/** Whether the checkout starts it, if only as the child of another context. */
	boolean isStarted() {
		return this.start != Start.UNKNOWN && this.start != Start.LOOSE;
	}

	/** Whether it is only what is left of a module when every start has been followed. */
	public boolean isLoose() {
		return this.start == Start.LOOSE;
	}

	/**
	 * Whether it is started as it stands, and all that it loads of the checkout is known.
	 * Only then does the absence of something prove anything.
	 */
	public boolean isSettled() {
		return isWhole() && this.reach.followed() && !mayBeAltered() && !this.module.holdsTests();
	}

	/**
	 * Whether a registrar, a factory post-processor or an initializer of the project's
	 * own runs in it. Such code may add, change or remove any definition.
	 */
	public boolean mayBeAltered() {
		return this.reach.altered();
	}

	/**
	 * Whether it depends on a jar of its own makers, which may define or enable anything.
	 */
	public boolean usesInHouseJar() {
		return this.module
			.usesInHouseJar(classes().stream().findFirst().map((type) -> type.file().packageName()).orElse(""));
	}

	/** The loaded classes and their supertypes. */
	public Set<TypeDecl> classes() {
		return this.reach.classes();
	}

	public List<ComponentScan> scans() {
		return this.reach.scans();
	}

	/** Whether the class lies below one of the scanned packages. */
	public boolean scansAreaOf(TypeDecl type) {
		return this.module.sees(type.module()) && scans().stream().anyMatch((scan) -> scan.area().test(type));
	}

	/** Whether a scan would have found the class, but for a filter. */
	public boolean filtersOut(TypeDecl type) {
		return this.reach.filteredOut().contains(type) && !classes().contains(type);
	}

	/**
	 * The libraries' annotations on its classes whose simple names match, each with its
	 * class.
	 */
	public Stream<Map.Entry<Annotation, TypeDecl>> annotations(String namePattern) {
		if (this.annotations == null) {
			this.annotations = classes().stream()
				.flatMap((type) -> type.mergedAnnotations().stream().map((annotation) -> Map.entry(annotation, type)))
				.collect(Collectors.groupingBy((found) -> found.getKey().type().simpleName(), TreeMap::new,
						Collectors.toList()));
		}
		Predicate<String> name = Pattern.compile(namePattern).asMatchPredicate();
		return this.annotations.entrySet()
			.stream()
			.filter((entry) -> name.test(entry.getKey()))
			.flatMap((entry) -> entry.getValue().stream())
			.filter((found) -> !found.getKey().type().inProject());
	}

	public Stream<XmlElement> xmlElements() {
		if (this.xmlElements == null) {
			this.xmlElements = this.xmlFiles.stream().flatMap((file) -> file.root().tree()).toList();
		}
		return this.xmlElements.stream();
	}

	/**
	 * Whether an XML attribute that is no reference has this value, and so may define it.
	 */
	public boolean mayDefineInXml(String name) {
		if (this.xmlNames == null) {
			this.xmlNames = new HashSet<>();
			for (XmlElement element : xmlElements().toList()) {
				Set<String> values = new HashSet<>(element.attributes().values());
				XmlFile.references(element).forEach(values::remove);
				this.xmlNames.addAll(values);
			}
		}
		return this.xmlNames.contains(name);
	}

	/** Whether all its beans are known: no jar adds any. */
	public boolean isClosed() {
		return this.reach.closed();
	}

	public List<Bean> beans() {
		return this.beans;
	}

	/** The classes of the project that its beans are instances of. */
	public Stream<TypeDecl> implementations() {
		return this.beans.stream().flatMap((bean) -> Stream.ofNullable(bean.implementation));
	}

	/** The declared types of its beans, with their supertypes. */
	public Stream<Type> beanTypes() {
		return this.beans.stream().flatMap(Bean::supertypes);
	}

	public Set<XmlFile> xmlFiles() {
		return this.xmlFiles;
	}

	public Set<String> names() {
		return this.byName.keySet();
	}

	public List<Bean> named(String name) {
		return this.byName.getOrDefault(name, List.of());
	}

	/** Whether it loads the same definition as this bean of another application. */
	boolean has(Bean bean) {
		return named(bean.name()).stream().anyMatch((own) -> own.site().equals(bean.site()));
	}

	/** The beans that have a type of the same simple name. */
	public List<Bean> namesakes(Type type) {
		return this.bySimpleTypeName.getOrDefault(type.simpleName(), List.of());
	}

	/** The beans that are sure to fit the type. */
	public List<Bean> ofType(Type type) {
		return this.byType.computeIfAbsent(type,
				(key) -> namesakes(type).stream().filter((bean) -> bean.fits(type) == Match.YES).toList());
	}

	public List<Choice> choices() {
		if (this.choices == null) {
			this.choices = this.beans.stream()
				.flatMap((bean) -> bean.points.stream()
					.flatMap((point) -> new Autowiring(this, bean, point).choices().stream()))
				.toList();
		}
		return this.choices;
	}

	enum Start {

		BOOT, PLAIN, WEB_ROOT, SERVLET, UNKNOWN, LOOSE

	}

	/**
	 * How far its scans and imports led.
	 *
	 * @param classes the loaded classes and their supertypes
	 * @param scans the scans that run
	 * @param filteredOut the components that a filter took out of a scan
	 * @param followed whether every scan and import could be followed
	 * @param altered whether the project's code has a hand in the definitions
	 * @param closed whether, beyond that, no jar adds beans
	 */
	record Reach(Set<TypeDecl> classes, List<ComponentScan> scans, Set<TypeDecl> filteredOut, boolean followed,
			boolean altered, boolean closed) {

	}

}
