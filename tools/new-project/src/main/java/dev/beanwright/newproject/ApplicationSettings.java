package dev.beanwright.newproject;

import java.util.regex.Pattern;

/**
 * Takes a dropped part out of the application's settings.
 */
final class ApplicationSettings {

	static final String FILE = "app-config/src/main/resources/application.properties";

	private ApplicationSettings() {
	}

	/**
	 * Removes the keys below a name, with their comments, and the name from the end of
	 * any list.
	 */
	static String without(String settings, String name) {
		String quoted = Pattern.quote(name);
		return settings.replaceAll("(?m)^(?:#.*\\n)*" + quoted + "\\..*\\n", "")
			.replaceAll("(?m)," + quoted + "$", "")
			.replaceAll("\\n{3,}", "\n\n");
	}

}
