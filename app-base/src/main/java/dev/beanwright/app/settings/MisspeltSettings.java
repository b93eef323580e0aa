package dev.beanwright.app.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.StringUtils;

import dev.beanwright.app.settings.KnownSettings.Setting;

/**
 * Finds the settings that look like the application's own, and that it does not have, and
 * durations that lack a unit.
 */
final class MisspeltSettings {

	private static final Set<String> BOOTS_PREFIXES = Set.of("logging", "management", "server", "spring");

	// Kubernetes sets these for each service, whose name may be one of our prefixes.
	private static final Pattern SERVICE_LINK = Pattern.compile(".*\\.(service\\.(host|port.*)|port(\\W\\d.*)?)");

	// Where it may be someone else's, a name is taken for a slip only if it is this
	// close.
	private static final int SLIP = 2;

	private final KnownSettings known = new KnownSettings();

	private final Set<ConfigurationPropertyName> read;

	private final boolean allWereRead;

	/**
	 * Takes the names that were read, by a condition or a placeholder for example.
	 * @param allWereRead whether the whole application has had its chance to read them
	 */
	MisspeltSettings(Set<String> read, boolean allWereRead) {
		this.read = read.stream().map((name) -> ConfigurationPropertyName.adapt(name, '.')).collect(Collectors.toSet());
		this.allWereRead = allWereRead;
	}

	/**
	 * Returns a sentence for each. It has no value, since that may be a secret.
	 */
	List<String> in(Environment environment) {
		List<String> warnings = new ArrayList<>();
		for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
			if (source instanceof IterableConfigurationPropertySource names) {
				names.forEach((name) -> check(name, source).ifPresent(warnings::add));
			}
		}
		return warnings;
	}

	private Optional<String> check(ConfigurationPropertyName name, ConfigurationPropertySource source) {
		ConfigurationProperty given = source.getConfigurationProperty(name);
		if (given == null || name.getNumberOfElements() < 2 || BOOTS_PREFIXES.contains(prefix(name))) {
			return Optional.empty();
		}
		List<Setting> candidates = this.known.candidatesFor(name);
		Optional<Setting> meant = candidates.stream().filter((setting) -> accepts(setting, given, source)).findFirst();
		if (meant.isPresent() || this.read.contains(name)) {
			return meant.flatMap((setting) -> withoutUnit(setting, given));
		}
		return candidates.stream()
			.map(Setting::name)
			.filter((real) -> distance(name, real) <= SLIP || (this.allWereRead && prefix(real).equals(prefix(name))))
			.min(Comparator.comparingInt((real) -> distance(name, real)))
			.map((real) -> "The setting %s is unknown (%s). Did you mean %s?".formatted(name, given.getOrigin(), real));
	}

	private static Optional<String> withoutUnit(Setting setting, ConfigurationProperty given) {
		String value = given.getValue().toString().strip();
		if (!setting.type().equals(Duration.class.getName()) || !value.matches("\\+?0*[1-9]\\d*")
				|| !letters(given.getName()).equals(letters(setting.name()))) {
			return Optional.empty();
		}
		return Optional.of("The setting %s has no unit (%s), so it is read as %s %s. Add one, such as ms, s, m, h or d."
			.formatted(setting.name(), given.getOrigin(), value, setting.bareUnit()));
	}

	private static boolean accepts(Setting setting, ConfigurationProperty given, ConfigurationPropertySource source) {
		ConfigurationPropertyName name = given.getName();
		// In a variable, '_' may also stand for a hyphen.
		boolean variable = source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource
				&& (letters(name).equals(letters(setting.name())) || SERVICE_LINK.matcher(name.toString()).matches());
		boolean emptyYamlSection = name.isAncestorOf(setting.name()) && given.getValue().toString().isEmpty();
		return setting.covers(name) || variable || emptyYamlSection;
	}

	private static String prefix(ConfigurationPropertyName name) {
		return name.getElement(0, ConfigurationPropertyName.Form.UNIFORM);
	}

	private static String letters(ConfigurationPropertyName name) {
		return StringUtils.deleteAny(name.toString(), ".-[]");
	}

	// The letters to add, drop or change to turn one name into the other.
	private static int distance(ConfigurationPropertyName one, ConfigurationPropertyName other) {
		String from = letters(one);
		String to = letters(other);
		int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
		for (int i = 1; i <= from.length(); i++) {
			int diagonal = costs[0];
			costs[0] = i;
			for (int j = 1; j <= to.length(); j++) {
				int change = diagonal + ((from.charAt(i - 1) == to.charAt(j - 1)) ? 0 : 1);
				diagonal = costs[j];
				costs[j] = Math.min(change, Math.min(costs[j], costs[j - 1]) + 1);
			}
		}
		return costs[to.length()];
	}

}
