package dev.beanwright.conventions.fix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import dev.beanwright.conventions.Changes;
import dev.beanwright.conventions.rule.Rule;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs the files under {@code fixes}, one for each rule that has a fix. A case starts
 * with {@code === title}, and may have further files after {@code --- path}. After
 * {@code >>>} comes its first file as the fix leaves it, and after {@code !!!} the reason
 * for leaving it alone. Spring must start the same application before and after, unless
 * the title ends in {@code (bug)}.
 */
class FixCasesTests {

	private static final String FIRST_FILE = "DeskConfig.java";

	private static final List<Case> cases = new ArrayList<>();

	@TempDir
	static Path folder;

	private static BeforeAndAfter applications;

	@BeforeAll
	static void fixAndCompile() throws IOException {
		applications = new BeforeAndAfter(folder);
		for (Rule rule : Rule.withFixes()) {
			String text = Files.readString(Path.of("src/test/resources/fixes", rule.id() + ".txt"));
			Pattern.compile("(?m)^=== ").splitAsStream(text).skip(1).forEach((one) -> cases.add(fix(rule, one)));
		}
		applications.compile();
	}

	private static Case fix(Rule rule, String text) {
		String name = "case" + cases.size();
		String title = text.substring(0, text.indexOf('\n'));
		String[] halves = text.substring(title.length()).replace("PACKAGE", name).split("(?m)^(?=>>>|!!!)");
		Map<String, String> files = new HashMap<>();
		for (String file : (FIRST_FILE + halves[0]).split("(?m)^--- ")) {
			files.put(file.substring(0, file.indexOf('\n')), file.substring(file.indexOf('\n') + 1));
		}
		applications.add(name, files);
		return new Case(rule, title, name, halves[1], applications.fix(name, List.of(rule)));
	}

	@AfterAll
	static void releaseClasses() throws IOException {
		applications.close();
	}

	static List<Case> cases() {
		return cases;
	}

	static List<Case> fixedCases() {
		return cases.stream().filter((one) -> one.expected().startsWith(">>>")).toList();
	}

	@ParameterizedTest
	@MethodSource("cases")
	void fixMakesTheExpectedEditOrSaysWhyNot(Case example) throws IOException {
		String expected = example.expected().substring("!!! ".length());
		if (example.expected().startsWith("!!!")) {
			assertThat(example.changes().diff()).as("%s", example).isEmpty();
			assertThat(example.changes().text()).as("%s", example).contains(expected.strip());
		}
		else {
			assertThat(applications.fixed(example.name(), FIRST_FILE)).as("%s: %s", example, example.changes().text())
				.isEqualTo(expected);
		}
	}

	@ParameterizedTest
	@MethodSource("fixedCases")
	void applicationStaysTheSameButForItsBug(Case example) {
		List<String> before = applications.start("before", example.name());
		List<String> after = applications.start("after", example.name());
		if (example.title().endsWith("(bug)")) {
			assertThat(before).as("%s", example).anyMatch((line) -> line.matches(".*(other|null).*"));
			assertThat(after).as("%s", example).noneMatch((line) -> line.matches(".*(other|null).*"));
		}
		else {
			assertThat(after).as("%s", example).isEqualTo(before);
		}
	}

	@ParameterizedTest
	@MethodSource("fixedCases")
	void secondRunChangesNothing(Case example) {
		assertThat(applications.fix(example.name(), List.of(example.rule())).diff()).isEmpty();
	}

	record Case(Rule rule, String title, String name, String expected, Changes changes) {

		@Override
		public String toString() {
			return this.rule.id() + ": " + this.title;
		}

	}

}
