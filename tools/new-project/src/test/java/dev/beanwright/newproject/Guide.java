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

	private static final Pattern REMOVE = Pattern.compile("(?m)^rm (-\\w+ )?(.+)$");

	private static final Pattern ROW = Pattern.compile("(?m)^\\| `(.+)` \\| The (.+) `(.+)` \\|$");

	private final Path project;

	Guide(Path project) {
		this.project = project;
	}

	void follow(String heading) throws IOException, InterruptedException {
		String page = Files.readString(this.project.resolve("docs/extending.md"));
		String section = assertThat(page.split("(?m)^## ")).filteredOn((text) -> text.startsWith(heading + "\n"))
			.singleElement()
			.actual();
		for (MatchResult line : REMOVE.matcher(section).results().toList()) {
			Command.start(this.project, List.of(line.group().split(" "))).succeed();
		}
		for (MatchResult step : FILE.matcher(section).results().toList()) {
			Path file = this.project.resolve(step.group(2));
			if (step.group(1).equals("Create")) {
				Files.createDirectories(file.getParent());
				Files.writeString(file, step.group(3), StandardOpenOption.CREATE_NEW);
			}
			else {
				Files.writeString(file, patch(Files.readString(file), step.group(3)));
			}
		}
		for (MatchResult row : ROW.matcher(section).results().toList()) {
			Path file = this.project.resolve(row.group(1));
			String before = Files.readString(file);
			String after = without(before, row.group(2), row.group(3));
			assertThat(after).as(row.group()).isNotEqualTo(before);
			Files.writeString(file, after);
		}
	}

	private static String patch(String text, String diff) {
		String result = text;
		for (String hunk : diff.split("(?m)^@@\\n")) {
			String before = "\n" + hunk.replaceAll("(?m)^\\+.*\\n|^[- ]", "");
			assertThat(result).containsOnlyOnce(before);
			result = result.replace(before, "\n" + hunk.replaceAll("(?m)^-.*\\n|^[+ ]", ""));
		}
		return result;
	}

	private static String without(String text, String kind, String name) {
		return text.replaceFirst(switch (kind) {
			case "module" -> "\\t*<module>" + name + "</module>\\n";
			case "dependency on" -> "(?s)\\t*<dependency>((?!</dependency>).)*" + name + "<.*?</dependency>\\n";
			case "line with" -> ".*" + name + ".*\\n";
			case "section" -> "(?ms)^## " + name + "\\n.*?(?=^## |\\z)";
			default -> throw new IllegalArgumentException("No way to remove the " + kind);
		}, "");
	}

}
