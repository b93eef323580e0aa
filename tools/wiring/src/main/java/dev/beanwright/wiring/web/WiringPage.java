package dev.beanwright.wiring.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.expose.EndpointExposure;
import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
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
 * the page fetches that from the endpoint. Every address in them is relative, so they
 * work under any base path or proxy.
 */
@Controller
@ConditionalOnAvailableEndpoint(endpoint = WiringEndpoint.class, exposure = EndpointExposure.WEB)
public class WiringPage {

	private final ObjectProvider<PathMappedEndpoints> endpoints;

	private final Environment environment;

	private final boolean onManagementPort;

	public WiringPage(ObjectProvider<PathMappedEndpoints> endpoints, Environment environment,
			boolean onManagementPort) {
		this.endpoints = endpoints;
		this.environment = environment;
		this.onManagementPort = onManagementPort;
	}

	@GetMapping("/wiring")
	ResponseEntity<Resource> page() throws IOException {
		return file("index.html");
	}

	@GetMapping("/wiring/")
	ResponseEntity<Void> withoutSlash() {
		return ResponseEntity.status(HttpStatus.FOUND).header(HttpHeaders.LOCATION, "../wiring").build();
	}

	@GetMapping("/wiring/{name:[a-z]+(?:\\.min)?\\.(?:js|css|svg)}")
	ResponseEntity<Resource> file(@PathVariable String name) throws IOException {
		Resource resource = PageFiles.named(name);
		if (!resource.exists()) {
			throw new ResponseStatusException(HttpStatus.NOT_FOUND);
		}
		MediaType type = MediaTypeFactory.getMediaType(resource).orElseThrow();
		return ResponseEntity.ok()
			.contentType(new MediaType(type, StandardCharsets.UTF_8))
			.cacheControl(CacheControl.noCache())
			.body(resource);
	}

	@GetMapping(path = "/wiring/settings.json", produces = MediaType.APPLICATION_JSON_VALUE)
	ResponseEntity<Map<String, Object>> settings() {
		boolean reachable = this.onManagementPort
				|| ManagementPortType.get(this.environment) == ManagementPortType.SAME;
		String path = reachable ? this.endpoints.getObject().getPath(EndpointId.of("wiring")) : null;
		return ResponseEntity.ok(Map.of("endpoint", Objects.requireNonNullElse(path, ""), "tokenPath",
				this.environment.getProperty("wiring.token-path", ""), "onManagementPort", this.onManagementPort));
	}

}
