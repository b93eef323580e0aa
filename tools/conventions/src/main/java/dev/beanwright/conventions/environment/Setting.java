package dev.beanwright.conventions.environment;

import java.util.Locale;

/**
 * One key in one settings file.
 *
 * @param key the key as written, with dots between its levels
 * @param value the value, with any placeholders left in
 * @param path the file, relative to the checked folder
 * @param profile the profile that it applies under, or empty
 */
public record Setting(String key, String value, String path, String profile) {

	/** The form in which Boot compares keys. */
	public static String relaxed(String key) {
		return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
	}

	/** Whether Boot reads its file without being told to. */
	public boolean isBoots() {
		return this.path.matches("(.*/)?(application|bootstrap)[^/]*");
	}

}
