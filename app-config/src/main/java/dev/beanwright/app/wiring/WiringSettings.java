package dev.beanwright.app.wiring;

import java.util.Map;

import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;

/**
 * Adds the report to the endpoints that {@code application.properties} exposes. A second
 * settings file could only replace that list. An operator's own list still wins.
 */
final class WiringSettings implements EnvironmentPostProcessor {

	private static final String EXPOSED = "management.endpoints.web.exposure.include";

	@Override
	public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
		MutablePropertySources sources = environment.getPropertySources();
		sources.stream()
			.filter((source) -> source.containsProperty(EXPOSED))
			.reduce((higher, lower) -> lower)
			.ifPresent((bundled) -> sources.addBefore(bundled.getName(), new MapPropertySource("wiring",
					Map.of(EXPOSED, bundled.getProperty(EXPOSED) + ",wiring", "wiring.token-path", "/api/tokens"))));
	}

}
