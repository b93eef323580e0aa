package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Place;
import dev.beanwright.wiring.outcome.Rule;

/**
 * The environment variables that a deployment must supply. This source stands in for
 * them, so that the start can go on, and notes each use, so that nothing is concluded
 * from the made-up value.
 */
final class Variables extends PropertySource<Object> {

	static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([A-Z][A-Z0-9_]*)}");

	// Converts to a number, a boolean, a duration, a size, a path and a URI.
	private static final String STAND_IN = "1";

	// A shell keeps its own syntax in some of these.
	private static final Set<String> NOT_SETTINGS = Set.of(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
			StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);

	private final Set<String> wanted = new HashSet<>();

	private final List<String> uses = new ArrayList<>();

	private final Map<String, Finding> findings = new TreeMap<>();

	private final Set<String> dependentKeys = new HashSet<>();

	// Not the source: Spring Boot would take that for a nested environment, and loop.
	private final ConfigurableEnvironment environment;

	Variables(ConfigurableEnvironment environment) {
		super("unsetVariables");
		this.environment = environment;
	}

	static boolean isVariable(String key) {
		return PLACEHOLDER.matcher("${" + key + "}").matches();
	}

	@Override
	public @Nullable Object getProperty(String name) {
		// @PropertySource adds its files behind this source.
		if (!this.wanted.contains(name) || files().anyMatch((file) -> file.containsProperty(name))) {
			return null;
		}
		this.uses.add(name);
		return STAND_IN;
	}

	private Stream<EnumerablePropertySource<?>> files() {
		return this.environment.getPropertySources()
			.stream()
			.filter((each) -> each instanceof EnumerablePropertySource<?> && !NOT_SETTINGS.contains(each.getName()))
			.map((each) -> (EnumerablePropertySource<?>) each);
	}

	/** Finds the variables in the settings that have been loaded so far. */
	void readSettings() {
		this.findings.clear();
		this.dependentKeys.clear();
		for (EnumerablePropertySource<?> file : files().toList()) {
			for (String key : file.getPropertyNames()) {
				// The logging system fills the placeholders of its patterns.
				if (!key.startsWith("logging.pattern.") && String.valueOf(file.getProperty(key)).contains("${")) {
					for (String variable : variablesOf(key)) {
						this.dependentKeys.add(key);
						add(variable, "the setting " + key, Places.of(OriginLookup.getOrigin(file, key)));
					}
				}
			}
		}
	}

	private List<String> variablesOf(String key) {
		int before = this.uses.size();
		try {
			String value = this.environment.resolvePlaceholders("${" + key + "}");
			List<String> stoodIn = this.uses.subList(before, this.uses.size());
			List<String> variables = Stream
				.concat(stoodIn.stream(), PLACEHOLDER.matcher(value).results().map((match) -> match.group(1)))
				.toList();
			stoodIn.clear();
			return variables;
		}
		catch (IllegalArgumentException ex) {
			// A circular placeholder is a fault only where it is read.
			return List.of();
		}
	}

	/** Returns the settings that have a value, and their places. */
	Map<String, Optional<Place>> settingsWith(String value) {
		Map<String, Optional<Place>> settings = new TreeMap<>();
		files().forEach((file) -> Stream.of(file.getPropertyNames())
			.filter((key) -> value.equalsIgnoreCase(String.valueOf(file.getProperty(key))))
			.forEach((key) -> settings.putIfAbsent(key,
					Optional.ofNullable(Places.of(OriginLookup.getOrigin(file, key))))));
		return settings;
	}

	/** Lists a variable, and tells whether it is new. */
	boolean add(String variable, String user, @Nullable Place place) {
		this.findings.putIfAbsent(variable, new Finding(Rule.UNSET_VARIABLE, false, variable,
				"The deployment must set " + variable + ", which " + user + " refers to.", List.of(), place));
		return this.wanted.add(variable);
	}

	/** Counts how often a made-up value has been read. */
	int uses() {
		return this.uses.size();
	}

	/** Returns the settings whose values are made up, in whole or in part. */
	Set<String> dependentKeys() {
		return this.dependentKeys;
	}

	List<Finding> findings() {
		return List.copyOf(this.findings.values());
	}

}
