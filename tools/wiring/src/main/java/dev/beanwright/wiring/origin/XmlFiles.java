package dev.beanwright.wiring.origin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ImportResource;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.toolsupport.XmlElement;
import dev.beanwright.wiring.origin.ConfigurationClasses.Link;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;

/**
 * The bean files of a context, read again to find each definition's line and the imports
 * that lead to it.
 */
final class XmlFiles {

	private final ApplicationContext context;

	private final Map<String, XmlFile> files = new HashMap<>();

	private final List<Place> places = new ArrayList<>();

	private final List<Reach.XmlBean> profiledOut = new ArrayList<>();

	private final Set<XmlElement> claimed = new HashSet<>();

	XmlFiles(ApplicationContext context, Set<Class<?>> configurationClasses) {
		this.context = context;
		for (Class<?> type : configurationClasses) {
			for (MergedAnnotation<ImportResource> annotation : ImportAnnotations.find(type, ImportResource.class)) {
				Link link = new Link(type, ImportAnnotations.steps(annotation));
				for (String locations : annotation.getStringArray("locations")) {
					// A custom reader may take a list from one placeholder.
					Stream
						.of(StringUtils.tokenizeToStringArray(context.getEnvironment().resolvePlaceholders(locations),
								","))
						.flatMap((location) -> resolve(location, null).stream())
						.forEach((resource) -> add(resource, link, List.of()));
				}
			}
		}
	}

	/** Returns the file that a definition was read from, and reads it if that is new. */
	@Nullable XmlFile fileOf(BeanDefinition definition) {
		BeanDefinition original = Definitions.original(definition);
		Resource resource = (original instanceof AbstractBeanDefinition known) ? known.getResource() : null;
		String name = (resource != null) ? resource.getFilename() : null;
		return (resource != null && name != null && !name.endsWith(".class")
				&& !(original instanceof AnnotatedBeanDefinition)) ? add(resource, null, List.of()) : null;
	}

	boolean declares(String name) {
		return elements().anyMatch((element) -> BeanElements.names(element).contains(name));
	}

	List<String> scannedPackages() {
		return elements().filter((element) -> element.name().equals("component-scan"))
			.map((element) -> this.context.getEnvironment().resolvePlaceholders(element.attribute("base-package")))
			.flatMap((packages) -> Stream.of(StringUtils.tokenizeToStringArray(packages,
					ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS)))
			.toList();
	}

	List<Reach.XmlBean> profiledOut() {
		return this.profiledOut;
	}

	private Stream<XmlElement> elements() {
		return this.places.stream().flatMap((place) -> Stream.ofNullable(place.element()));
	}

	/** Finds the element behind a top-level definition. */
	Optional<Place> locate(String name, BeanDefinition definition, CallSite site) {
		XmlFile file = fileOf(definition);
		List<Place> pool = this.places.stream().filter((place) -> file == null || place.file().equals(file)).toList();
		String hints = (name + " " + site.xmlParsers()).toLowerCase(Locale.ROOT);
		return claim(pool, (element) -> BeanElements.names(element).contains(name))
			.or(() -> claim(pool,
					(element) -> file != null && BeanElements.names(element).isEmpty()
							&& isBeanOf(element, definition)))
			// What a namespace element registers is named after it, or its parser is.
			.or(() -> claim(pool,
					(element) -> !element.name().equals("bean") && BeanElements.names(element).isEmpty()
							&& Stream.of(element.name().split("-")).allMatch(hints::contains)))
			.or(() -> Optional.ofNullable(file).map((known) -> new Place(known, null)));
	}

	/** Finds an inner bean's element within that of its outer bean. */
	Optional<Place> locateInner(DefinedBean inner, Place outer) {
		List<Place> pool = Stream.ofNullable(outer.element())
			.flatMap((element) -> element.children().stream())
			.filter((child) -> (inner.property() == null) ? child.name().equals("constructor-arg")
					: child.attribute("name").equals(inner.property()) || child.name().equals("bean"))
			.flatMap(BeanElements::nearestBeans)
			.map((element) -> new Place(outer.file(), element))
			.toList();
		return claim(pool, (element) -> isBeanOf(element, inner.declared()));
	}

	private static boolean isBeanOf(XmlElement element, BeanDefinition definition) {
		return element.name().equals("bean") && element.attribute("class")
			.strip()
			.equals(Objects.requireNonNullElse(Definitions.className(definition), ""));
	}

	// Elements that look alike are handed out in the order in which they were read.
	private Optional<Place> claim(List<Place> pool, Predicate<XmlElement> test) {
		Place last = null;
		for (Place place : pool) {
			XmlElement element = Objects.requireNonNull(place.element());
			if (test.test(element)) {
				last = place;
				if (this.claimed.add(element)) {
					break;
				}
			}
		}
		return Optional.ofNullable(last);
	}

	private XmlFile add(Resource resource, @Nullable Link link, List<String> importedThrough) {
		String key = locationOf(resource);
		XmlFile file = this.files.get(key);
		if (file == null) {
			file = new XmlFile(key, labelOf(resource), link, importedThrough);
			this.files.put(key, file);
			// A report must not cause a request to another machine.
			if (key.matches("(jar:)?(file|nested):.*")) {
				index(BeanElements.read(resource), resource, file);
			}
		}
		return file;
	}

	private void index(List<XmlElement> elements, Resource resource, XmlFile file) {
		for (XmlElement element : elements) {
			switch (element.name()) {
				case "beans" -> {
					List<String> profiles = BeanElements.tokens(element, "profile");
					if (profiles.isEmpty()
							|| this.context.getEnvironment().matchesProfiles(profiles.toArray(String[]::new))) {
						index(element.children(), resource, file);
					}
					else {
						passOver(element, file, profiles);
					}
				}
				case "import" -> {
					List<String> steps = new ArrayList<>(file.importedThrough());
					steps.addAll(List.of(new Place(file, element).source(), "<import>"));
					resolve(element.attribute("resource").strip(), resource)
						.forEach((each) -> add(each, file.link(), steps));
				}
				case "alias", "description" -> {
				}
				default -> this.places.add(new Place(file, element));
			}
		}
	}

	private void passOver(XmlElement beans, XmlFile file, List<String> profiles) {
		for (XmlElement element : beans.children()) {
			String type = element.attribute("class").strip();
			String name = BeanElements.names(element).stream().findFirst().orElse(type);
			if (element.name().equals("beans")) {
				passOver(element, file, profiles);
			}
			else if (!name.isEmpty() && !element.name().equals("alias")) {
				this.profiledOut.add(new Reach.XmlBean(name, type, new Place(file, element).source(), profiles));
			}
		}
	}

	private List<Resource> resolve(String written, @Nullable Resource importer) {
		String location = this.context.getEnvironment().resolvePlaceholders(written);
		try {
			if (importer == null || ResourcePatternUtils.isUrl(location)) {
				return List.of(this.context.getResources(location));
			}
			return location.contains("*")
					? List.of(this.context.getResources(StringUtils.applyRelativePath(locationOf(importer), location)))
					: List.of(importer.createRelative(location));
		}
		catch (IOException ex) {
			return List.of();
		}
	}

	private static String locationOf(Resource resource) {
		try {
			return resource.getURL().toString();
		}
		catch (IOException ex) {
			return resource.getDescription();
		}
	}

	// A full path differs between machines, and a URL may hold a password.
	private static String labelOf(Resource resource) {
		return (resource instanceof ClassPathResource classPath) ? "classpath:" + classPath.getPath()
				: String.valueOf(resource.getFilename());
	}

	record XmlFile(String location, String label, @Nullable Link link, List<String> importedThrough) {
	}

	record Place(XmlFile file, @Nullable XmlElement element) {

		String source() {
			return this.file.label() + ((this.element != null) ? ":" + this.element.line() : "");
		}

	}

}
