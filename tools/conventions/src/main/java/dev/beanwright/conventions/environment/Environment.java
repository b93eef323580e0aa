package dev.beanwright.conventions.environment;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings that one module's applications start with, under every profile.
 */
public final class Environment {

	private final List<Setting> settings;

	private final Map<String, List<Setting>> byKey;

	private final boolean complete;

	Environment(List<Setting> settings, boolean complete) {
		this.settings = settings;
		this.complete = complete;
		this.byKey = settings.stream()
			.collect(Collectors.groupingBy((setting) -> Setting.relaxed(setting.key().replaceFirst("\\[\\d+]$", ""))));
	}

	public List<Setting> settings() {
		return this.settings;
	}

	/** Whether every one of Boot's own files could be read. */
	public boolean isComplete() {
		return this.complete;
	}

	/** The settings of a key, however it is spelt. */
	public List<Setting> find(String key) {
		return this.byKey.getOrDefault(Setting.relaxed(key), List.of());
	}

	/** Whether any file may give the key this value, under any profile. */
	public boolean maySet(String key, String value) {
		return !this.complete || sets(key, value)
				|| find(key).stream().anyMatch((setting) -> setting.value().contains("$"));
	}

	/** Whether some file gives the key this value, under some profile. */
	public boolean sets(String key, String value) {
		return find(key).stream().anyMatch((setting) -> setting.value().equalsIgnoreCase(value));
	}

	/** The profiles that are on if nobody chooses, unless a placeholder decides. */
	public Optional<Set<String>> defaultProfiles() {
		Set<String> profiles = new HashSet<>(list("spring.profiles.active"));
		if (profiles.isEmpty()) {
			profiles.addAll(
					find("spring.profiles.default").isEmpty() ? List.of("default") : list("spring.profiles.default"));
		}
		profiles.addAll(list("spring.profiles.include"));
		for (int before = 0; before < profiles.size();) {
			before = profiles.size();
			List.copyOf(profiles).forEach((profile) -> profiles.addAll(list("spring.profiles.group." + profile)));
		}
		return Optional.of(profiles)
			.filter((all) -> this.complete && all.stream().allMatch((name) -> name.matches("[\\w.+-]+")));
	}

	private List<String> list(String key) {
		return find(key).stream()
			.filter(Setting::isBoots)
			.flatMap((setting) -> Stream.of(setting.value().split(",", -1)))
			.map(String::strip)
			.filter((item) -> !item.isEmpty())
			.toList();
	}

}
