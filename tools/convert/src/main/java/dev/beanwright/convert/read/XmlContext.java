package dev.beanwright.convert.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.parsing.PassThroughSourceExtractor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.xml.BeanDefinitionDocumentReader;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.DefaultBeanDefinitionDocumentReader;
import org.springframework.core.env.Profiles;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.spring.OfflineReader;

/**
 * The XML of one context, as Spring reads it with every profile active.
 */
public final class XmlContext {

	private final Registry registry;

	private final List<Item> items = new ArrayList<>();

	private final Set<String> fileComments = new LinkedHashSet<>();

	private final List<String> pendingComments = new ArrayList<>();

	private final List<List<String>> profiles = new ArrayList<>();

	/** The depth inside an import that is kept as one item. */
	private int sealed;

	private int unfitComments;

	private XmlContext(Registry registry) {
		this.registry = registry;
	}

	public static XmlContext read(List<String> xml, ClassLoader loader) {
		XmlContext context = read(xml, loader, new Registry(false));
		if (context.items.stream().anyMatch((item) -> !item.definitionsRead().isEmpty())) {
			context.forgetIdleReads(xml, loader);
		}
		return context;
	}

	// Spring Batch's parser looks at every definition, and nearly none matters to it.
	private void forgetIdleReads(List<String> xml, ClassLoader loader) {
		XmlContext trial;
		try {
			trial = read(xml, loader, new Registry(true));
		}
		catch (CannotRunException ex) {
			// Some parser cannot do without what it read.
			return;
		}
		for (int index = 0; index < this.items.size(); index++) {
			Item item = this.items.get(index);
			Item again = trial.items.get(index);
			if (!trial.registry.hasEdited(again) && Fingerprint.of(item).equals(Fingerprint.of(again))) {
				item.definitionsRead().clear();
			}
		}
	}

	private static XmlContext read(List<String> xml, ClassLoader loader, Registry registry) {
		XmlContext context = new XmlContext(registry);
		OfflineReader reader = context.new LineReader(loader);
		for (String file : xml) {
			try {
				reader.load(file);
			}
			catch (BeansException ex) {
				throw failure(file, ex);
			}
		}
		context.registry.fileUnder(null);
		context.fileComments.addAll(context.pendingComments);
		return context;
	}

	private static CannotRunException failure(String place, Throwable failure) {
		Throwable cause = failure;
		while (!(cause instanceof CannotRunException) && cause.getCause() != null) {
			cause = cause.getCause();
		}
		if (cause instanceof CannotRunException known && known.getCause() != null) {
			return known;
		}
		String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
		String problem = (cause instanceof ClassNotFoundException) ? message + " is not on the class path."
				: message.replace("Configuration problem: ", "");
		return new CannotRunException(place + ": " + problem, failure);
	}

	/** The elements in the order of loading, with imports replaced by their content. */
	public List<Item> items() {
		return this.items;
	}

	/** The comments outside the files' root elements. */
	public Set<String> fileComments() {
		return this.fileComments;
	}

	/** How many comments hold XML or a licence. */
	public int unfitComments() {
		return this.unfitComments;
	}

	/** The definition with all that it takes from its parents. */
	public RootBeanDefinition merge(String name, BeanDefinition definition) {
		return this.registry.merge(name, definition);
	}

	public String canonicalName(String name) {
		return this.registry.canonicalName(name);
	}

	private final class LineReader extends OfflineReader {

		LineReader(ClassLoader loader) {
			super(XmlContext.this.registry, loader);
			setSourceExtractor(new PassThroughSourceExtractor());
			setEnvironment(new EveryProfile());
		}

		@Override
		protected Document doLoadDocument(InputSource source, Resource resource) throws Exception {
			List<Integer> lines = List.of(1);
			try {
				lines = Places.lines(resource, getEntityResolver(), getNamespaceHandlerResolver());
				Document document = super.doLoadDocument(source, resource);
				Places.mark(document, resource, lines);
				return document;
			}
			catch (SAXException ex) {
				int line = (ex instanceof SAXParseException parse) ? parse.getLineNumber() : lines.get(0);
				throw new CannotRunException(Places.name(resource) + ":" + Math.max(line, 1) + ": " + ex.getMessage(),
						ex);
			}
		}

		@Override
		protected BeanDefinitionDocumentReader createBeanDefinitionDocumentReader() {
			return new ItemReader();
		}

	}

	private final class ItemReader extends DefaultBeanDefinitionDocumentReader {

		@Override
		protected void parseBeanDefinitions(Element root, BeanDefinitionParserDelegate delegate) {
			if (XmlContext.this.sealed > 0) {
				super.parseBeanDefinitions(root, delegate);
				return;
			}
			boolean outermost = root.getParentNode() instanceof Document;
			(outermost ? XmlContext.this.fileComments : XmlContext.this.pendingComments)
				.addAll(Comments.texts(Comments.of(root)));
			if (outermost) {
				XmlContext.this.fileComments.addAll(Comments.texts(Comments.closing(root)));
				XmlContext.this.unfitComments += (int) Comments.all(root.getOwnerDocument())
					.stream()
					.filter((one) -> !Comments.isFit(one))
					.count();
			}
			List<String> names = List.of(StringUtils.tokenizeToStringArray(root.getAttribute("profile"), ",; "));
			if (!names.isEmpty()) {
				XmlContext.this.profiles.add(names);
			}
			for (Element element : delegate.isDefaultNamespace(root) ? DomUtils.getChildElements(root)
					: List.of(root)) {
				try {
					read(element, delegate);
				}
				catch (RuntimeException | LinkageError ex) {
					throw failure(Places.of(element), ex);
				}
			}
			if (!names.isEmpty()) {
				XmlContext.this.profiles.remove(XmlContext.this.profiles.size() - 1);
			}
		}

		private void read(Element element, BeanDefinitionParserDelegate delegate) {
			String tag = Item.tag(element);
			XmlContext.this.fileComments.addAll(Comments.texts(Comments.closing(element)));
			if (tag.equals("beans")) {
				doRegisterBeanDefinitions(element);
				return;
			}
			XmlContext.this.pendingComments.addAll(Comments.texts(Comments.of(element)));
			if (tag.equals("description")) {
				XmlContext.this.fileComments.add(element.getTextContent());
			}
			else if (tag.equals("import")) {
				readImport(element, delegate);
			}
			else {
				open(element, delegate);
				switch (tag) {
					case "bean" -> processBeanDefinition(element, delegate);
					case "alias" -> processAliasRegistration(element);
					default -> delegate.parseCustomElement(element);
				}
			}
		}

		private void open(Element element, BeanDefinitionParserDelegate delegate) {
			Item item = new Item(element, XmlContext.this.profiles, delegate.getDefaults(),
					XmlContext.this.pendingComments);
			XmlContext.this.pendingComments.clear();
			XmlContext.this.items.add(item);
			XmlContext.this.registry.fileUnder(item);
		}

		private void readImport(Element element, BeanDefinitionParserDelegate delegate) {
			Imports imports = new Imports(getReaderContext().getResource(), getReaderContext().getResourceLoader());
			String location = element.getAttribute("resource");
			if (imports.isOwnFile(location)) {
				XmlContext.this.pendingComments.forEach((comment) -> XmlContext.this.fileComments
					.add("At the import of " + location + ": " + comment.strip()));
				XmlContext.this.pendingComments.clear();
				importBeanDefinitionResource(element);
				return;
			}
			open(element, delegate);
			if (!location.contains("${")) {
				XmlContext.this.sealed++;
				importBeanDefinitionResource(element);
				XmlContext.this.sealed--;
			}
			element.setAttribute("resource", imports.fromAnywhere(location));
		}

	}

	private static final class EveryProfile extends StandardEnvironment {

		@Override
		public boolean acceptsProfiles(Profiles profiles) {
			return true;
		}

		// Both acceptsProfiles and XML's own test for a profile end here.
		@Override
		@SuppressWarnings("deprecation")
		public boolean acceptsProfiles(String... profiles) {
			return true;
		}

	}

}
