package dev.beanwright.convert.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.xml.DocumentDefaultsDefinition;
import org.w3c.dom.Element;

/**
 * One child of a {@code beans} element, and what Spring registered while reading it. It
 * is converted whole, or stays whole.
 */
public final class Item {

	private static final String SCHEMAS = "http://www.springframework.org/schema/";

	private static final Pattern PLAIN = Pattern
		.compile("bean|util:.*|jdbc:.*|task:(executor|scheduler|scheduled-tasks)"
				+ "|context:(property-placeholder|property-override|mbean-export|mbean-server)");

	private final Element element;

	private final List<List<String>> profiles;

	private final DocumentDefaultsDefinition defaults;

	private final List<String> comments;

	private final Map<String, BeanDefinition> definitions = new LinkedHashMap<>();

	private final Map<String, String> aliases = new LinkedHashMap<>();

	private final Set<String> namesSought = new LinkedHashSet<>();

	private final Set<String> definitionsRead = new LinkedHashSet<>();

	Item(Element element, List<List<String>> profiles, DocumentDefaultsDefinition defaults, List<String> comments) {
		this.element = element;
		this.profiles = List.copyOf(profiles);
		this.defaults = defaults;
		this.comments = new ArrayList<>(comments);
	}

	/** Stands for all that a Boot application defines beside its XML. */
	public static Item application() {
		try {
			Element element = DocumentBuilderFactory.newDefaultInstance()
				.newDocumentBuilder()
				.newDocument()
				.createElement("application");
			return new Item(element, List.of(), new DocumentDefaultsDefinition(), List.of());
		}
		catch (ParserConfigurationException ex) {
			throw new IllegalStateException(ex);
		}
	}

	/** The tag under Spring's usual prefix, such as {@code util:list} or {@code bean}. */
	public static String tag(Element element) {
		String namespace = element.getNamespaceURI();
		if (namespace == null || namespace.equals(SCHEMAS + "beans")) {
			return Objects.requireNonNullElse(element.getLocalName(), element.getTagName());
		}
		return namespace.replace(SCHEMAS, "") + ":" + element.getLocalName();
	}

	public String tag() {
		return tag(this.element);
	}

	/** Whether it stands for {@code @Bean} methods, if it is converted. */
	public boolean definesBeans() {
		return PLAIN.matcher(tag()).matches();
	}

	/** Whether it is an import whose content is not known until the start. */
	public boolean importsByPlaceholder() {
		return tag().equals("import") && this.element.getAttribute("resource").contains("${");
	}

	public Element element() {
		return this.element;
	}

	/**
	 * For each block around it, outermost first, the profiles of which one must match.
	 */
	public List<List<String>> profiles() {
		return this.profiles;
	}

	/** Whether it is loaded whenever the other is. */
	public boolean isLoadedWith(Item other) {
		return other.profiles.containsAll(this.profiles);
	}

	public DocumentDefaultsDefinition defaults() {
		return this.defaults;
	}

	/** The comments that stand above or beside it. */
	public List<String> comments() {
		return this.comments;
	}

	public Map<String, BeanDefinition> definitions() {
		return this.definitions;
	}

	/** The name that each of its aliases points at. */
	public Map<String, String> aliases() {
		return this.aliases;
	}

	/** The names of which its parser asked whether they are defined. */
	public Set<String> namesSought() {
		return this.namesSought;
	}

	/** The definitions whose content decides what its parser does, by name. */
	public Set<String> definitionsRead() {
		return this.definitionsRead;
	}

	public String file() {
		return Places.file(this.element);
	}

	public String place() {
		return Places.of(this.element);
	}

	@Override
	public String toString() {
		return "<" + this.element.getTagName()
				+ Stream.of("id", "alias", "name", "resource", "base-package", "class")
					.filter(this.element::hasAttribute)
					.findFirst()
					.map((name) -> " " + name + "=\"" + this.element.getAttribute(name) + "\"")
					.orElse("")
				+ ">";
	}

}
