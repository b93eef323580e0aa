package dev.beanwright.toolsupport;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Parses XML text. External entities and DTDs are never read.
 */
public final class XmlReader extends DefaultHandler2 {

	/** How deep elements may nest. */
	private static final int MAX_DEPTH = 200;

	/** How many characters all entities may stand for. */
	private static final int MAX_ENTITY_SIZE = 2 * 1024 * 1024;

	private final String text;

	private final StringBuilder comments = new StringBuilder();

	private final Deque<XmlElement> open = new ArrayDeque<>();

	private final List<XmlElement> roots = new ArrayList<>();

	private final int[] lineStarts;

	private Locator locator = new LocatorImpl();

	private XmlReader(String text) {
		this.text = text;
		IntStream.Builder starts = IntStream.builder().add(0);
		for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
			starts.add(end + 1);
		}
		this.lineStarts = starts.build().toArray();
	}

	public static XmlElement read(String text) throws XmlException {
		XmlReader handler = new XmlReader(text);
		try {
			SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
			factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
			factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
			factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
			factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
			SAXParser parser = factory.newSAXParser();
			parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
			parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
			parser.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
			parser.setProperty("jdk.xml.totalEntitySizeLimit", MAX_ENTITY_SIZE);
			parser.parse(new InputSource(new StringReader(text)), handler);
			return handler.roots.get(0);
		}
		catch (SAXParseException ex) {
			// The JDK gives its own limits, and nothing else, a code of this form.
			if (String.valueOf(ex.getMessage()).startsWith("JAXP")) {
				throw new XmlException("past the limit on nesting or on entities: " + ex.getMessage(), 0, ex);
			}
			throw new XmlException(String.valueOf(ex.getMessage()), Math.max(1, ex.getLineNumber()), ex);
		}
		catch (SAXException | ParserConfigurationException | IOException ex) {
			throw new XmlException("not readable as XML: " + ex.getMessage(), 0, ex);
		}
	}

	@Override
	public void setDocumentLocator(Locator locator) {
		this.locator = locator;
	}

	@Override
	public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
		Map<QName, String> values = new LinkedHashMap<>();
		for (int i = 0; i < attributes.getLength(); i++) {
			values.put(new QName(attributes.getURI(i), attributes.getLocalName(i)), attributes.getValue(i));
		}
		XmlElement parent = this.open.peek();
		XmlElement element = new XmlElement(parent, new QName(namespace, name), values, startLine(),
				this.comments.toString());
		((parent != null) ? parent.children : this.roots).add(element);
		this.open.push(element);
		this.comments.setLength(0);
	}

	// The parser tells where a start tag ends, which may be lines below its beginning.
	private int startLine() {
		int line = Math.min(Math.max(this.locator.getLineNumber(), 1), this.lineStarts.length);
		int start = this.text.lastIndexOf('<', this.lineStarts[line - 1] + this.locator.getColumnNumber() - 3);
		int found = Arrays.binarySearch(this.lineStarts, Math.max(start, 0));
		return (found >= 0) ? found + 1 : -found - 1;
	}

	@Override
	public void endElement(String namespace, String name, String qualifiedName) {
		this.open.pop();
		this.comments.setLength(0);
	}

	@Override
	public void characters(char[] characters, int start, int length) {
		this.open.element().text.append(characters, start, length);
	}

	@Override
	public void comment(char[] characters, int start, int length) {
		this.comments.append(characters, start, length).append('\n');
	}

}
