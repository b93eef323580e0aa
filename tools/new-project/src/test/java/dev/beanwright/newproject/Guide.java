package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Does to a project what its own {@code docs/extending.md} tells a reader to do.
 */
final class Guide {

	static final List<String> TESTS = List.of("OrderControllerTests", "OrdersTests", "OrderTests", "PricesTests");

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
				String before = side(step.group(3), '+');
				assertThat(file).content().containsOnlyOnce(before);
				Files.writeString(file, Files.readString(file).replace(before, side(step.group(3), '-')));
			}
		}
	}

	private static String side(String diff, char otherSide) {
		return diff.lines()
			.filter((line) -> line.charAt(0) != otherSide)
			.map((line) -> line.substring(1))
			.collect(Collectors.joining("\n", "\n", "\n"));
	}

}
