package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.source.Glob;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.toolsupport.XmlElement;

/**
 * Makes the beans that the XML files of one application define.
 */
final class XmlBeans {

	private final TypeIndex types;

	private final Map<XmlFile, Presence> files;

	private final Map<String, XmlElement> byName;

	private final boolean readsAnnotations;

	private final List<Bean> beans = new ArrayList<>();

	XmlBeans(TypeIndex types, Map<XmlFile, Presence> files, boolean readsAnnotations) {
		this.types = types;
		this.files = files;
		this.byName = XmlDefinition.byName(files.keySet());
		this.readsAnnotations = readsAnnotations;
	}

	List<Bean> beans() {
		this.files.forEach((file, presence) -> file.topLevel()
			.stream()
			.filter((element) -> XmlFile.is(element, "bean")
					|| (!element.attribute("id").isEmpty() && element.namespace().startsWith(XmlFile.SCHEMAS)))
			.forEach((element) -> this.beans.add(bean(file, element, presence.and(XmlFile.guard(element))))));
		return this.beans;
	}

	/**
	 * Gives the beans, wherever they are defined, the names that {@code alias} elements
	 * add.
	 */
	void addAliases(List<Bean> all) {
		List<XmlElement> aliases = this.files.keySet()
			.stream()
			.flatMap((file) -> file.topLevel().stream())
			.filter((element) -> XmlFile.is(element, "alias"))
			.toList();
		for (Bean bean : aliases.isEmpty() ? List.<Bean>of() : all) {
			for (int i = 0; i < bean.names.size(); i++) {
				String name = bean.names.get(i);
				aliases.stream()
					.filter((alias) -> alias.attribute("name").equals(name)
							&& !bean.names.contains(alias.attribute("alias")))
					.forEach((alias) -> bean.names.add(alias.attribute("alias")));
			}
		}
	}

	private Bean bean(XmlFile file, XmlElement element, Presence presence) {
		Bean bean = new Bean(Kind.XML, () -> file.site(element), presence);
		XmlDefinition definition = XmlDefinition.of(element, this.byName::get);
		String className = definition.inherited("class");
		bean.names.addAll(XmlFile.names(element));
		if (bean.names.isEmpty()) {
			bean.names.add(className + "#"
					+ this.beans.stream().filter((it) -> it.name().startsWith(className + "#")).count());
		}
		bean.primary = element.attribute("primary").equals("true");
		bean.fallback = element.attribute("fallback").equals("true");
		bean.element = element;
		bean.scope = new Scope(definition.inherited("scope").isEmpty() ? "singleton" : definition.inherited("scope"),
				element.children("scoped-proxy").isEmpty() ? "NO" : "TARGET_CLASS");
		bean.lazy = setting(element, "lazy-init").equals("true") || element.attribute("abstract").equals("true");
		bean.autowireCandidate = isCandidate(element, bean.name());
		bean.qualifiers = element.children("qualifier")
			.stream()
			.map((it) -> Qualifier.named(it.attribute("value")))
			.toList();
		if (XmlFile.is(element, "bean") && !element.attribute("abstract").equals("true")) {
			setType(bean, definition, this.types.type(className, file.module()));
		}
		return bean;
	}

	private void setType(Bean bean, XmlDefinition definition, Type type) {
		TypeDecl declaration = type.declaration();
		if (definition.isConstructed()) {
			JavaBeans.setType(bean, type, type);
			// A property in XML takes the place of an annotated setter's injection.
			Set<String> given = setters(definition);
			bean.points = JavaBeans.concat(
					InjectionPoints.ofMembers(type)
						.stream()
						.filter((point) -> this.readsAnnotations && Stream.ofNullable(point.variable().method())
							.map(MethodDecl::name)
							.noneMatch(given::contains))
						.toList(),
					(declaration != null && declaration.inProject()) ? autowired(definition, declaration) : List.of());
		}
		else if (declaration != null && definition.inherited("factory-bean").isEmpty()) {
			List<Type> results = declaration.allMethods()
				.filter((method) -> method.isStatic() && method.name().equals(definition.inherited("factory-method")))
				.map(MethodDecl::returnType)
				.distinct()
				.toList();
			if (results.size() == 1) {
				JavaBeans.setType(bean, results.get(0), results.get(0));
			}
		}
	}

	private List<InjectionPoint> autowired(XmlDefinition definition, TypeDecl type) {
		String mode = setting(definition.chain().get(0), "autowire");
		if (mode.equals("byType")) {
			Set<String> given = setters(definition);
			return type.allMethods()
				.filter((method) -> method.name().startsWith("set") && method.parameters().size() == 1
						&& method.isPublic())
				.filter((method) -> method.owner().inProject() && !method.isStatic() && !given.contains(method.name()))
				.flatMap((setter) -> InjectionPoints.ofSetter(setter, type.type()))
				.filter((point) -> !point.type().name().matches("java\\.(lang|time|net|math)\\..*"))
				.toList();
		}
		boolean given = definition.chain()
			.stream()
			.anyMatch((bean) -> !bean.children("constructor-arg").isEmpty() || !XmlFile.shortcuts(bean, "c").isEmpty());
		return (!given && (this.readsAnnotations || mode.equals("constructor")))
				? InjectionPoints.ofConstructor(type.type()) : List.of();
	}

	private static Set<String> setters(XmlDefinition definition) {
		return definition.chain()
			.stream()
			.flatMap((element) -> XmlFile.properties(element).stream())
			.map((property) -> "set" + Names.capitalize(property.getKey()))
			.collect(Collectors.toSet());
	}

	private static boolean isCandidate(XmlElement element, String name) {
		String own = element.attribute("autowire-candidate");
		String patterns = setting(element, "autowire-candidates");
		return own.equals("true") || (!own.equals("false") && (patterns.isEmpty()
				|| XmlFile.split(patterns).stream().anyMatch((pattern) -> new Glob(pattern).matches(name))));
	}

	/**
	 * A bean's own attribute, or else the default of the nearest {@code beans} element.
	 */
	private static String setting(XmlElement element, String attribute) {
		return element.lineage()
			.map((outer) -> outer.attribute(outer.equals(element) ? attribute : "default-" + attribute))
			.filter((value) -> !value.isEmpty() && !value.equals("default"))
			.findFirst()
			.orElse("");
	}

}
