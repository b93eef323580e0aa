package dev.beanwright.toolsupport;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import javax.xml.namespace.QName;

import org.jspecify.annotations.Nullable;

/**
 * An element, with the comments that stand just before it.
 */
public final class XmlElement {

	final List<XmlElement> children = new ArrayList<>();

	final StringBuilder text = new StringBuilder();

	private final @Nullable XmlElement parent;

	private final QName name;

	private final Map<QName, String> attributes;

	private final int line;

	private final String comments;

	XmlElement(@Nullable XmlElement parent, QName name, Map<QName, String> attributes, int line, String comments) {
		this.parent = parent;
		this.name = name;
		this.attributes = attributes;
		this.line = line;
		this.comments = comments;
	}

	public @Nullable XmlElement parent() {
		return this.parent;
	}

	public String namespace() {
		return this.name.getNamespaceURI();
	}

	public String name() {
		return this.name.getLocalPart();
	}

	public int line() {
		return this.line;
	}

	public String comments() {
		return this.comments;
	}

	public String text() {
		return this.text.toString().strip();
	}

	public Map<QName, String> attributes() {
		return this.attributes;
	}

	/** The attribute's value, or an empty string if it is absent. */
	public String attribute(String name) {
		return this.attributes.getOrDefault(new QName(name), "");
	}

	public List<XmlElement> children() {
		return this.children;
	}

	/** The elements reached by following these names downwards. */
	public List<XmlElement> children(String... path) {
		Stream<XmlElement> found = Stream.of(this);
		for (String step : path) {
			found = found.flatMap((element) -> element.children.stream()).filter((child) -> child.name().equals(step));
		}
		return found.toList();
	}

	/** The text of the first element at this path, or an empty string. */
	public String childText(String... path) {
		return children(path).stream().findFirst().map(XmlElement::text).orElse("");
	}

	/** This element and all below it, in document order. */
	public Stream<XmlElement> tree() {
		return Stream.concat(Stream.of(this), this.children.stream().flatMap(XmlElement::tree));
	}

	/** This element and all above it, innermost first. */
	public Stream<XmlElement> lineage() {
		return Stream.iterate(this, Objects::nonNull, XmlElement::parent);
	}

}
