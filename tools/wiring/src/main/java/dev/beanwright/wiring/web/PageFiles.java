package dev.beanwright.wiring.web;

import java.io.IOException;

import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * The files that the page is made of.
 */
final class PageFiles {

	static final String GRAPH_LIBRARY = "cytoscape.min.js";

	private static final String WEBJAR_PROPERTIES = "META-INF/maven/org.webjars.npm/cytoscape/pom.properties";

	private PageFiles() {
	}

	static Resource named(String name) throws IOException {
		if (!name.equals(GRAPH_LIBRARY)) {
			return resource("META-INF/wiring/" + name);
		}
		String version = PropertiesLoaderUtils.loadProperties(resource(WEBJAR_PROPERTIES)).getProperty("version");
		return resource("META-INF/resources/webjars/cytoscape/" + version + "/dist/" + name);
	}

	private static Resource resource(String path) {
		return new ClassPathResource(path, PageFiles.class.getClassLoader());
	}

}
