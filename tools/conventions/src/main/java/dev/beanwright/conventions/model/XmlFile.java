package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.toolsupport.XmlElement;

/**
 * A well-formed file of Spring XML.
 */
public final class XmlFile {

	public static final String SCHEMAS = "http://www.springframework.org/schema/";

	private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");

	/** The attributes of Spring's other schemas that name a bean. */
	private static final Pattern REFERENCE = Pattern.compile(
			"(.+-)?ref|(transaction|cache)-manager|data-source" + "|(task-)?(executor|scheduler)|conversion-service");

	private final SourceFile source;

	private final BuildModule module;

	private final XmlElement root;

	private final boolean usesDtd;

	XmlFile(SourceFile source, BuildModule module, XmlElement root, boolean usesDtd) {
		this.usesDtd = usesDtd;
		this.source = source;
		this.module = module;
		this.root = root;
	}

	/** Whether it is this element of the {@code beans} schema, or of the old DTD. */
	public static boolean is(XmlElement element, String name) {
		return element.name().equals(name) && isCore(element);
	}

	public static boolean isCore(XmlElement element) {
		return element.namespace().isEmpty() || element.namespace().equals(SCHEMAS + "beans");
	}

	public static List<String> split(String list) {
		return SEPARATOR.splitAsStream(list).filter((item) -> !item.isEmpty()).toList();
	}

	/** A definition's id and other names. */
	public static List<String> names(XmlElement element) {
		Stream<String> more = is(element, "bean") ? split(element.attribute("name")).stream() : Stream.empty();
		return Stream.concat(Stream.of(element.attribute("id")), more)
			.filter((name) -> !name.isEmpty())
			.distinct()
			.toList();
	}

	/**
	 * The attributes of a bean in the {@code p} or {@code c} namespace, by local name.
	 */
	public static Map<String, String> shortcuts(XmlElement bean, String namespace) {
		Map<String, String> shortcuts = new LinkedHashMap<>();
		bean.attributes().forEach((name, value) -> {
			if (name.getNamespaceURI().equals(SCHEMAS + namespace)) {
				shortcuts.put(name.getLocalPart(), value);
			}
		});
		return shortcuts;
	}

	/**
	 * The properties that a bean sets, in either form, each with the element that sets
	 * it.
	 */
	public static List<Map.Entry<String, XmlElement>> properties(XmlElement bean) {
		Stream<Map.Entry<String, XmlElement>> brief = shortcuts(bean, "p").keySet()
			.stream()
			.map((name) -> Map.entry(javaName(name), bean));
		return Stream
			.concat(brief, bean.children("property").stream().map((child) -> Map.entry(child.attribute("name"), child)))
			.toList();
	}

	/** The property or parameter that an attribute such as {@code loan-desk-ref} sets. */
	public static String javaName(String shortcut) {
		return Pattern.compile("-(.)")
			.matcher(shortcut.replaceFirst("-ref$", ""))
			.replaceAll((dash) -> dash.group(1).toUpperCase(Locale.ROOT));
	}

	/** The names of the beans that one element refers to. */
	public static List<String> references(XmlElement element) {
		List<String> names = new ArrayList<>();
		if (is(element, "bean")) {
			Stream.of("parent", "factory-bean").map(element::attribute).forEach(names::add);
			names.addAll(split(element.attribute("depends-on")));
			Stream.of("p", "c")
				.flatMap((namespace) -> shortcuts(element, namespace).entrySet().stream())
				.filter((shortcut) -> shortcut.getKey().endsWith("-ref"))
				.forEach((shortcut) -> names.add(shortcut.getValue()));
		}
		else if (isCore(element)) {
			Stream.of("ref", "key-ref", "value-ref", "bean", "local").map(element::attribute).forEach(names::add);
			names.add(is(element, "alias") ? element.attribute("name") : "");
		}
		else if (element.namespace().startsWith(SCHEMAS)) {
			element.attributes().forEach((name, value) -> {
				if (REFERENCE.matcher(name.getLocalPart()).matches()) {
					names.add(value.strip());
				}
			});
		}
		return names.stream()
			.map((name) -> name.startsWith("&") ? name.substring(1) : name)
			.filter((name) -> !name.isEmpty() && !isComputed(name))
			.toList();
	}

	/** Whether a placeholder or an expression makes the text unknowable. */
	public static boolean isComputed(String text) {
		return text.contains("${") || text.contains("#{") || text.matches(".*@.+@.*");
	}

	/** The profile expressions of a {@code beans} element, of which one must hold. */
	public static List<String> profiles(XmlElement beans) {
		String profile = beans.attribute("profile");
		return profile.matches(".*[&|].*") ? List.of(profile) : split(profile);
	}

	public static Guard guard(XmlElement element) {
		return element.lineage()
			.filter((outer) -> is(outer, "beans"))
			.map((beans) -> Guard.anyProfile(profiles(beans)))
			.reduce(Guard.ALWAYS, Guard::and);
	}

	public SourceFile source() {
		return this.source;
	}

	public BuildModule module() {
		return this.module;
	}

	public boolean usesDtd() {
		return this.usesDtd;
	}

	public XmlElement root() {
		return this.root;
	}

	/**
	 * The children of {@code beans} elements: definitions, imports, aliases and the like.
	 */
	public List<XmlElement> topLevel() {
		return this.root.tree()
			.filter((element) -> is(element, "beans"))
			.flatMap((beans) -> beans.children().stream())
			.sorted(Comparator.comparingInt(XmlElement::line))
			.toList();
	}

	public Stream<XmlElement> imports() {
		return topLevel().stream().filter((element) -> is(element, "import"));
	}

	public Site site(XmlElement element) {
		Set<String> suppressed = element.lineage()
			.flatMap((outer) -> Site.suppressionsIn(outer.comments()).stream())
			.collect(Collectors.toSet());
		String subject = element.lineage()
			.filter((outer) -> is(outer, "bean"))
			.flatMap((bean) -> Stream.concat(names(bean).stream(), Stream.of(bean.attribute("class"))))
			.findFirst()
			.orElse(element.name());
		return new Site(this.source.path(), element.line(), this.source.path(), subject, suppressed);
	}

}
