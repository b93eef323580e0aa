package dev.beanwright.convert.spring;

import java.io.File;
import java.util.Set;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.DelegatingEntityResolver;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

import dev.beanwright.convert.report.CannotRunException;

/**
 * Spring's XML reader, kept from the network. Left alone, it downloads any schema that it
 * does not find in a jar.
 */
public class OfflineReader extends XmlBeanDefinitionReader {

	// A file URL with a host is fetched by FTP, and "url:" may stand before any other.
	private static final Pattern REMOTE = Pattern
		.compile("(?is)\\s*((url|jar):\\s*)*(https?:|ftp:|file:[/\\\\]{2}(?!/|localhost/)).*");

	private final ClassLoader loader;

	public OfflineReader(BeanDefinitionRegistry registry, ClassLoader loader) {
		super(registry);
		this.loader = loader;
		setResourceLoader(new PathMatchingResourcePatternResolver(loader));
	}

	/** Reads a file as the user named it: by its path, or its place on the class path. */
	public void load(String xml) {
		loadBeanDefinitions(locate(xml, this.loader));
	}

	public static Resource locate(String xml, ClassLoader loader) {
		Resource resource = new File(xml).isFile() ? new FileSystemResource(xml)
				: new DefaultResourceLoader(loader).getResource(local(xml));
		if (!resource.isReadable()) {
			throw new CannotRunException(xml + " is neither a file nor on the class path.");
		}
		return resource;
	}

	@Override
	public int loadBeanDefinitions(String location, @Nullable Set<Resource> actualResources) {
		return super.loadBeanDefinitions(local(location), actualResources);
	}

	@Override
	protected EntityResolver getEntityResolver() {
		EntityResolver bundled = new DelegatingEntityResolver(this.loader);
		EntityResolver files = super.getEntityResolver();
		return (publicId, systemId) -> {
			InputSource source = bundled.resolveEntity(publicId, systemId);
			if (source == null && systemId != null && REMOTE.matcher(systemId).matches()) {
				throw new SAXException("No jar on the class path has " + systemId + ", and nothing is downloaded.");
			}
			return (source != null) ? source : files.resolveEntity(publicId, systemId);
		};
	}

	private static String local(String location) {
		if (REMOTE.matcher(location).matches()) {
			throw new CannotRunException("XML is not read over the network: " + location);
		}
		return location;
	}

}
