package dev.beanwright.app.support;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Gives tests the configuration that the docs print, so that what is printed is what was
 * tried.
 */
public final class Docs {

	private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w+\\n(.*?)^```$");

	private Docs() {
	}

	public static String block(String page, String containing) throws IOException {
		return assertThat(
				BLOCK.matcher(Files.readString(Project.file("docs/" + page))).results().map((block) -> block.group(1)))
			.filteredOn((block) -> block.contains(containing))
			.singleElement()
			.actual();
	}

}
