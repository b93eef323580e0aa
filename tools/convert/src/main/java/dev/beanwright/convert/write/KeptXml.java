package dev.beanwright.convert.write;

import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.xml.XMLConstants;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;

import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.read.Places;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.translate.Step;

/**
 * Copies the elements that stay into a file of their own, with the defaults that applied
 * to them. Their profiles go onto the class that imports the file.
 */
final class KeptXml {

	private static final Pattern ROOT_TAG = Pattern.compile("<\\w[^>]*>");

	private KeptXml() {
	}

	/** The steps all come from one {@code beans} element. */
	static String text(List<Step> steps) {
		Element first = steps.get(0).item().element();
		Document original = first.getOwnerDocument();
		Document copy = original.getImplementation().createDocument(null, null, null);
		Element root = root(first, copy);
		for (Step step : steps) {
			Item item = step.item();
			root.appendChild(copy.createTextNode("\n"));
			item.comments().forEach((comment) -> append(root, copy.createComment(comment)));
			String reason = String.valueOf(step.reason()).replaceAll("\\S*[/\\\\](?=[^/\\\\\\s]+:\\d)", "");
			append(root, copy.createComment(" " + reason.replaceAll("-(?=-)", "- ") + " "));
			append(root, copyOf(item.element(), copy));
		}
		root.appendChild(copy.createTextNode("\n\n"));
		copy.appendChild(root);
		return serialize(copy, original.getDoctype());
	}

	// The parser gives xml:base to what an entity includes, and no schema allows it.
	private static Element copyOf(Element element, Document document) {
		Element copy = (Element) document.importNode(element, true);
		copy.removeAttribute("xml:base");
		NodeList inner = copy.getElementsByTagName("*");
		for (int index = 0; index < inner.getLength(); index++) {
			((Element) inner.item(index)).removeAttribute("xml:base");
		}
		return copy;
	}

	private static void append(Element root, Node node) {
		root.appendChild(root.getOwnerDocument().createTextNode("\n\t"));
		root.appendChild(node);
	}

	private static Element root(Element member, Document copy) {
		Deque<Element> blocks = new ArrayDeque<>();
		for (Node node = member.getParentNode(); node instanceof Element block; node = block.getParentNode()) {
			blocks.push(block);
		}
		if (blocks.isEmpty()) {
			throw new CannotRunException(Places.of(member) + ": The root element is not <beans>.");
		}
		Element root = (Element) copy.importNode(blocks.peek(), false);
		for (Element block : blocks) {
			NamedNodeMap attributes = block.getAttributes();
			for (int index = 0; index < attributes.getLength(); index++) {
				Attr attribute = (Attr) attributes.item(index);
				String outer = root.getAttribute(attribute.getName());
				String value = attribute.getValue();
				if (attribute.getSpecified() && !value.equals("default") && !value.equals(outer)) {
					root.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(),
							attribute.getName().endsWith(":schemaLocation") ? outer + " " + value : value);
				}
			}
		}
		root.removeAttribute("profile");
		Attr schemas = root.getAttributeNodeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation");
		if (schemas != null) {
			schemas.setValue(schemas.getValue().strip().replaceAll("\\s+", " "));
		}
		return root;
	}

	private static String serialize(Document document, @Nullable DocumentType doctype) {
		try {
			Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
			transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
			if (doctype != null && doctype.getSystemId() != null) {
				transformer.setOutputProperty(OutputKeys.DOCTYPE_PUBLIC, Objects.toString(doctype.getPublicId(), ""));
				transformer.setOutputProperty(OutputKeys.DOCTYPE_SYSTEM, doctype.getSystemId());
			}
			StringWriter text = new StringWriter();
			transformer.transform(new DOMSource(document), new StreamResult(text));
			// The serializer puts all the root's attributes on one line.
			String body = ROOT_TAG.matcher(text.toString())
				.replaceFirst((tag) -> Matcher
					.quoteReplacement(tag.group().replaceAll("(?<=\") (?=\\S+=\")|(?<=\\.xsd) ", "\n\t\t")));
			return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + body + "\n";
		}
		catch (TransformerException ex) {
			throw new IllegalStateException(ex);
		}
	}

}
