package dev.beanwright.legacy.config;

import java.util.Set;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.DelegatingEntityResolver;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads bean definitions from files and the class path only. Spring's own reader
 * downloads any schema that it does not find in a jar, so a typing error would make the
 * start depend on the network.
 */
final class OfflineXmlReader extends XmlBeanDefinitionReader {

	// A file URL with a host is fetched by FTP, and "url:" may stand before any other.
	private static final Pattern REMOTE = Pattern
		.compile("(?is)\\s*((url|jar):\\s*)*(https?:|ftp:|file:[/\\\\]{2}(?!/|localhost/)).*");

	OfflineXmlReader(BeanDefinitionRegistry registry) {
		super(registry);
	}

	/**
	 * Accepts a comma-separated list, which {@code @ImportResource} passes on as one
	 * location when it comes from a placeholder.
	 */
	@Override
	public int loadBeanDefinitions(String locations) {
		int count = 0;
		for (String location : StringUtils.tokenizeToStringArray(locations, ",")) {
			try {
				count += super.loadBeanDefinitions(location);
			}
			catch (BeansException ex) {
				throw LegacyXmlFailureAnalyzer.failure(location, ex);
			}
		}
		return count;
	}

	@Override
	public int loadBeanDefinitions(String location, @Nullable Set<Resource> actualResources) {
		if (REMOTE.matcher(location).matches()) {
			throw new BeanDefinitionStoreException("XML is not read over the network: " + location);
		}
		return super.loadBeanDefinitions(location, actualResources);
	}

	@Override
	protected EntityResolver getEntityResolver() {
		EntityResolver bundled = new DelegatingEntityResolver(getClass().getClassLoader());
		return (publicId, systemId) -> {
			InputSource source = bundled.resolveEntity(publicId, systemId);
			if (source == null) {
				throw new SAXException(systemId + " is not one of Spring's schemas, and nothing else is fetched.");
			}
			return source;
		};
	}

}
