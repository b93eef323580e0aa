package dev.beanwright.wiring.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.expose.EndpointExposure;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.server.ResponseStatusException;

import dev.beanwright.wiring.WiringEndpoint;

/**
 * Serves the page and its files, the same way under WebFlux and MVC. They hold no data:
 * the page fetches that from the endpoint.
 */
@Controller
@ConditionalOnAvailableEndpoint(endpoint = WiringEndpoint.class, exposure = EndpointExposure.WEB)
public class WiringPage {

	private static final String FOLDER = "META-INF/wiring/";

	private static final String WEBJAR_PROPERTIES = "META-INF/maven/org.webjars.npm/cytoscape/pom.properties";

	private final ObjectProvider<PathMappedEndpoints> endpoints;

	private final Environment environment;

	public WiringPage(ObjectProvider<PathMappedEndpoints> endpoints, Environment environment) {
		this.endpoints = endpoints;
		this.environment = environment;
	}

	@GetMapping("/wiring")
	ResponseEntity<Resource> page() {
		return serve(FOLDER + "index.html");
	}

	@GetMapping("/wiring/{file:[a-z]+\\.(?:js|css|svg)}")
	ResponseEntity<Resource> file(@PathVariable String file) {
		return serve(FOLDER + file);
	}

	@GetMapping("/wiring/cytoscape.min.js")
	ResponseEntity<Resource> graphLibrary() throws IOException {
		String version = PropertiesLoaderUtils.loadProperties(new ClassPathResource(WEBJAR_PROPERTIES))
			.getProperty("version");
		return serve("META-INF/resources/webjars/cytoscape/" + version + "/dist/cytoscape.min.js");
	}

	@GetMapping(path = "/wiring/settings.json", produces = MediaType.APPLICATION_JSON_VALUE)
	ResponseEntity<Map<String, String>> settings() {
		String path = this.endpoints.getObject().getPath(EndpointId.of("wiring"));
		return ResponseEntity.ok(Map.of("endpoint", Objects.requireNonNullElse(path, ""), "tokenPath",
				this.environment.getProperty("wiring.token-path", "")));
	}

	private static ResponseEntity<Resource> serve(String path) {
		Resource resource = new ClassPathResource(path, WiringPage.class.getClassLoader());
		if (!resource.exists()) {
			throw new ResponseStatusException(HttpStatus.NOT_FOUND);
		}
		MediaType type = MediaTypeFactory.getMediaType(resource).orElseThrow();
		return ResponseEntity.ok()
			.contentType(new MediaType(type, StandardCharsets.UTF_8))
			.cacheControl(CacheControl.noCache())
			.body(resource);
	}

}
