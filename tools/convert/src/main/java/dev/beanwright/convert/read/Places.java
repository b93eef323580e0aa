package dev.beanwright.convert.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.NamespaceHandlerResolver;
import org.springframework.core.io.Resource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.Attributes;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * The file and line of each element. A DOM has no lines, so a second pass counts them.
 */
public final class Places {

	private static final String FILE = "beanwright.file";

	private static final String LINE = "beanwright.line";

	/**
	 * The time to convert a bean grows with the cube of its depth. Each inner bean takes
	 * two levels.
	 */
	private static final int MOST_LEVELS = 64;

	private Places() {
	}

	public static String file(Node node) {
		return String.valueOf(node.getOwnerDocument().getUserData(FILE));
	}

	public static int line(Element element) {
		return (element.getUserData(LINE) instanceof Integer line) ? line : 1;
	}

	public static String of(Element element) {
		return file(element) + ":" + line(element);
	}

	/** A file as the user would name it: from the current folder, if it is inside. */
	static String name(Resource resource) {
		try {
			if (!resource.isFile()) {
				return resource.getURL().toString();
			}
			Path file = resource.getFile().toPath().toAbsolutePath().normalize();
			Path here = Path.of("").toAbsolutePath();
			return (file.startsWith(here) ? here.relativize(file) : file).toString();
		}
		catch (IOException ex) {
			return resource.getDescription();
		}
	}

	/** The line of each element, in document order, if each has a handler. */
	static List<Integer> lines(Resource resource, EntityResolver entities, NamespaceHandlerResolver handlers)
			throws IOException, SAXException, ParserConfigurationException {
		SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
		XMLReader reader = factory.newSAXParser().getXMLReader();
		LineCounter counter = new LineCounter(handlers);
		reader.setEntityResolver(entities);
		reader.setContentHandler(counter);
		reader.setErrorHandler(counter);
		reader.setProperty("http://xml.org/sax/properties/lexical-handler", counter);
		try (InputStream in = resource.getInputStream()) {
			reader.parse(new InputSource(in));
		}
		return counter.lines;
	}

	static void mark(Document document, Resource resource, List<Integer> lines) {
		document.setUserData(FILE, name(resource), null);
		NodeList elements = document.getElementsByTagName("*");
		for (int index = 0; index < lines.size(); index++) {
			elements.item(index).setUserData(LINE, lines.get(index), null);
		}
	}

	/**
	 * The parser says where an event ends, so an element starts where the last one did.
	 */
	private static final class LineCounter extends DefaultHandler2 {

		private final NamespaceHandlerResolver handlers;

		private final List<Integer> lines = new ArrayList<>();

		private final Deque<String> namespaces = new ArrayDeque<>();

		private Locator locator = new LocatorImpl();

		private int lastEnd;

		private int openEntities;

		LineCounter(NamespaceHandlerResolver handlers) {
			this.handlers = handlers;
		}

		@Override
		public void setDocumentLocator(Locator locator) {
			this.locator = locator;
		}

		@Override
		public void startElement(String uri, String localName, String tag, Attributes attributes) throws SAXException {
			int line = this.lines.isEmpty() ? this.locator.getLineNumber() : this.lastEnd;
			if (!isBeans(uri) && isBeans(Objects.toString(this.namespaces.peek(), ""))
					&& this.handlers.resolve(uri) == null) {
				throw new SAXParseException(
						"No jar on the class path handles the namespace " + uri + " of <" + tag + ">.", null, null,
						line, 1);
			}
			if (this.namespaces.size() >= MOST_LEVELS) {
				throw new SAXParseException(
						"Elements are nested more than " + MOST_LEVELS
								+ " deep. Give some of the inner beans an id, and move them to the top level.",
						null, null, line, 1);
			}
			this.lines.add(line);
			this.namespaces.push(uri);
			advance();
		}

		private static boolean isBeans(String uri) {
			return uri.isEmpty() || uri.equals(BeanDefinitionParserDelegate.BEANS_NAMESPACE_URI);
		}

		@Override
		public void endElement(String uri, String localName, String tag) {
			this.namespaces.pop();
			advance();
		}

		@Override
		public void characters(char[] text, int start, int length) {
			advance();
		}

		@Override
		public void ignorableWhitespace(char[] text, int start, int length) {
			advance();
		}

		@Override
		public void comment(char[] text, int start, int length) {
			advance();
		}

		@Override
		public void startEntity(String name) {
			this.openEntities++;
		}

		@Override
		public void endEntity(String name) {
			this.openEntities--;
		}

		// What an entity includes has the line of the reference to it.
		private void advance() {
			if (this.openEntities == 0) {
				this.lastEnd = this.locator.getLineNumber();
			}
		}

	}

}
