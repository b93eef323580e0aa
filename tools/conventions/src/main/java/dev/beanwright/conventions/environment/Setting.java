package dev.beanwright.conventions.environment;

import java.util.Locale;
import java.util.Set;

import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;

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

	/** The line by which its file has spelt out each part of the key. */
	public Site site(SourceTree tree) {
		String text = SourceText.readOrEmpty(FileNames.resolve(tree.root(), this.path));
		String code = text.replaceAll("(?m)^[ \\t]*#.*", "");
		int end = code.indexOf(this.key);
		if (end < 0) {
			for (String part : this.key.split("\\.", -1)) {
				end = code.indexOf(part, end + 1);
			}
		}
		return new Site(this.path, (int) (code.substring(0, Math.max(end, 0)) + ".").lines().count(), this.path,
				this.key, Set.copyOf(Site.suppressionsIn(text)));
	}

}
