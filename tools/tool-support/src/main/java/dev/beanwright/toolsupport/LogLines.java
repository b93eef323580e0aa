package dev.beanwright.toolsupport;

/**
 * Lines for a terminal or a CI log. Names come from the code under review, and must not
 * steer either.
 */
public final class LogLines {

	private LogLines() {
	}

	/** Returns the text with a space for each control character and line break. */
	public static String plain(String text) {
		return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
	}

	/**
	 * Returns a workflow command, which GitHub Actions shows as an annotation.
	 * @param file the path from the root of the repository, or empty
	 * @param line the line, or 0
	 */
	public static String annotation(String level, String file, int line, String title, String message) {
		String place = file.isEmpty() ? "" : "file=" + escape(file).replace(":", "%3A").replace(",", "%2C")
				+ ((line > 0) ? ",line=" + line : "") + ",";
		return "::" + level + " " + place + "title=" + title + "::" + escape(message);
	}

	private static String escape(String text) {
		return plain(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
	}

}
