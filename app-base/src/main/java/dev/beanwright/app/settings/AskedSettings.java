package dev.beanwright.app.settings;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/**
 * Notes which settings are read. It holds none, and comes first, so it is asked for all.
 */
public final class AskedSettings extends MapPropertySource {

	private final Set<String> asked = ConcurrentHashMap.newKeySet();

	private AskedSettings(String name) {
		super(name, Map.of());
	}

	/**
	 * Starts to take notes, under a name that tells them from another listener's.
	 */
	public static void start(ConfigurableEnvironment environment, String name) {
		environment.getPropertySources().addFirst(new AskedSettings(name));
	}

	/**
	 * Returns the names that were asked for, or nothing if no such notes were started.
	 */
	public static Optional<Set<String>> stop(ConfigurableEnvironment environment, String name) {
		return (environment.getPropertySources().remove(name) instanceof AskedSettings notes) ? Optional.of(notes.asked)
				: Optional.empty();
	}

	@Override
	public @Nullable Object getProperty(String name) {
		this.asked.add(name);
		return null;
	}

}
