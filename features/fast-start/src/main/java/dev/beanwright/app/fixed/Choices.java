package dev.beanwright.app.fixed;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

import org.springframework.boot.actuate.autoconfigure.web.server.ManagementPortType;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.util.DigestUtils;

/**
 * What an environment says about the settings that choose beans.
 */
final class Choices {

	/**
	 * The resource that holds the choices of the build.
	 */
	static final String BUILT_IN = "META-INF/fixed-choices.properties";

	static final String PROFILES = "spring.profiles.active";

	private final Environment environment;

	private final List<ConfigurationPropertyName> given = new ArrayList<>();

	Choices(Environment environment) {
		this.environment = environment;
		for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
			if (source instanceof IterableConfigurationPropertySource names) {
				names.forEach(this.given::add);
			}
		}
	}

	/**
	 * Describes a setting in words that are the same whenever it chooses the same.
	 */
	String describe(String setting) {
		return switch (setting) {
			case PROFILES -> List.of(this.environment.getActiveProfiles()).toString();
			// The pool is made at each start, for whichever database this names.
			case "spring.datasource.url" -> "free";
			case "server.port", "management.server.port" ->
				"management port " + ManagementPortType.get(this.environment);
			default -> value(setting) + entries(setting);
		};
	}

	// A checksum, since a value may be a secret. It is there to notice mistakes.
	private String value(String setting) {
		String value = this.environment.getProperty(setting);
		return (value != null)
				? "value #" + DigestUtils.md5DigestAsHex(value.getBytes(StandardCharsets.UTF_8)).substring(0, 8)
				: "no value";
	}

	// Whoever binds a map or a list asks for its own name, and then looks below it.
	private String entries(String setting) {
		ConfigurationPropertyName parent = ConfigurationPropertyName.adapt(setting, '.');
		Set<String> entries = new TreeSet<>();
		this.given.stream()
			.filter(parent::isAncestorOf)
			.forEach((name) -> entries
				.add(name.getElement(parent.getNumberOfElements(), ConfigurationPropertyName.Form.UNIFORM)));
		return entries.isEmpty() ? "" : ", entries " + entries;
	}

}
