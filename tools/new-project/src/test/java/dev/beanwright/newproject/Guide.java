package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Does to a project what its own {@code docs/extending.md} tells a reader to do.
 */
final class Guide {

	private static final Pattern FILE = Pattern.compile("(?ms)^(Create|Change) `([^`]+)`:\\n\\n```\\w+\\n(.*?)^```$");

	private final Path project;

	Guide(Path project) {
		this.project = project;
	}

	void follow(String heading) throws IOException {
		String page = Files.readString(this.project.resolve("docs/extending.md"));
		String section = assertThat(page.split("(?m)^## ")).filteredOn((text) -> text.startsWith(heading + "\n"))
			.singleElement()
			.actual();
		for (MatchResult step : FILE.matcher(section).results().toList()) {
			Path file = this.project.resolve(step.group(2));
			if (step.group(1).equals("Create")) {
				Files.createDirectories(file.getParent());
				Files.writeString(file, step.group(3), StandardOpenOption.CREATE_NEW);
			}
			else {
				Tree tree = new Tree();
				tree.put("file", Files.readString(file));
				new Patch(heading, "--- file\n" + step.group(3)).apply(tree, List.of());
				Files.writeString(file, tree.text("file"));
			}
		}
	}

}
