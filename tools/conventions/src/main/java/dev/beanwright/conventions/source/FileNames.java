package dev.beanwright.conventions.source;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Reads and writes file names as UTF-8 where the locale cannot spell them, as under
 * {@code LC_ALL=C}. A URI carries a name's bytes, whatever the locale.
 */
public final class FileNames {

	private FileNames() {
	}

	public static String nameOf(Path file) {
		String name = String.valueOf(file.getFileName());
		if (name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0) {
			return name;
		}
		String path = file.toUri().getPath().replaceFirst("/$", "");
		return path.substring(path.lastIndexOf('/') + 1);
	}

	/** The path from a folder to a file in it, with forward slashes. */
	public static String relative(Path folder, Path file) {
		String path = folder.relativize(file).toString().replace('\\', '/');
		return (path.indexOf('\uFFFD') < 0 && path.indexOf('?') < 0) ? path
				: folder.toUri().relativize(file.toUri()).getPath().replaceFirst("/$", "");
	}

	/**
	 * What to tell the user of a name that the JVM decoded before any of this could help.
	 */
	public static String cannotSpell(String path) {
		return "The path " + path + " has characters that this locale cannot spell. Set LC_ALL=C.UTF-8";
	}

	public static Path resolve(Path folder, String relative) {
		try {
			return folder.resolve(relative);
		}
		catch (InvalidPathException ex) {
			String escaped = URLEncoder.encode(relative.replace('\0', ' '), StandardCharsets.UTF_8)
				.replace("+", "%20")
				.replace("%2F", "/");
			return Path.of(URI.create(folder.toUri().toString().replaceFirst("/?$", "/") + escaped));
		}
	}

}
