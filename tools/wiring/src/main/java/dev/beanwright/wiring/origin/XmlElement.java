package dev.beanwright.wiring.origin;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/**
 * An element of a bean file, with the line on which it starts. Spring's own reader keeps
 * no positions.
 *
 * @param tag its local name
 * @param line its first line
 * @param attributes those of its attributes that identify it
 * @param children the elements inside it
 */
record XmlElement(String tag, int line, Map<String, String> attributes, List<XmlElement> children) {

	private static final List<String> IDENTIFYING = List.of("id", "name", "class", "resource", "profile",
			"base-package");

	/** Reads a file. One that has gone or broken since the start gives no elements. */
	static List<XmlElement> read(Resource file) {
		XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
		factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
		factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
		try (InputStream content = file.getInputStream()) {
			return childrenOf(factory.createXMLStreamReader(content));
		}
		catch (IOException | XMLStreamException ex) {
			return List.of();
		}
	}

	private static List<XmlElement> childrenOf(XMLStreamReader reader) throws XMLStreamException {
		List<XmlElement> children = new ArrayList<>();
		while (reader.hasNext()) {
			// The position after an event is its end, so a tag starts where the last
			// ended.
			int line = reader.getLocation().getLineNumber();
			int event = reader.next();
			if (event == XMLStreamConstants.END_ELEMENT) {
				break;
			}
			if (event == XMLStreamConstants.START_ELEMENT) {
				Map<String, String> attributes = new HashMap<>();
				for (int i = 0; i < reader.getAttributeCount(); i++) {
					if (!StringUtils.hasLength(reader.getAttributeNamespace(i))
							&& IDENTIFYING.contains(reader.getAttributeLocalName(i))) {
						attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).trim());
					}
				}
				children.add(new XmlElement(reader.getLocalName(), line, attributes, childrenOf(reader)));
			}
		}
		return children;
	}

	String attribute(String name) {
		return this.attributes.getOrDefault(name, "");
	}

	List<String> tokens(String name) {
		return List.of(StringUtils.tokenizeToStringArray(attribute(name), ",; "));
	}

	List<String> names() {
		return Stream.concat(Stream.ofNullable(this.attributes.get("id")), tokens("name").stream()).toList();
	}

	/** Returns the nearest {@code bean} elements below this one. */
	Stream<XmlElement> innerBeans() {
		return this.children.stream()
			.flatMap((child) -> child.tag.equals("bean") ? Stream.of(child) : child.innerBeans());
	}

}
