package dev.beanwright.examples.manual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Checks this repository's README and every page under {@code docs}.
 */
@Tag("docs")
class ManualTests {

	// Tests run in the module's folder.
	private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

	private static final Path RULES = ROOT.resolve("tools/conventions/src/main/resources/conventions/rules");

	@BeforeAll
	static void updateSnippetsIfAsked() throws IOException {
		if (Boolean.getBoolean("updateSnippets")) {
			for (Page page : Page.all(ROOT)) {
				Snippets.update(page);
			}
		}
	}

	@Test
	void snippetsMatchTheirSources() {
		assertThat(Page.all(ROOT)).isNotEmpty().flatMap(Snippets::problems).isEmpty();
	}

	@Test
	void codeInTheManualComesFromSourceFiles() {
		assertThat(Page.all(ROOT))
			.filteredOn((page) -> page.file().startsWith(ROOT.resolve("docs/spring"))
					|| page.file().startsWith(ROOT.resolve("docs/rules")))
			.isNotEmpty()
			.flatMap((page) -> Snippets.unmarked(page, "java", "xml"))
			.isEmpty();
	}

	@Test
	void everyRuleOfTheCheckerIsExplainedAndOnTheChecklist() {
		String conventions = TextFiles.read(ROOT.resolve("docs/conventions.md"));
		String checklist = TextFiles.read(ROOT.resolve("docs/review-checklist.md"));
		assertThat(TextFiles.under(RULES, "reason.txt")).isNotEmpty().allSatisfy((file) -> {
			String rule = file.getParent().getFileName().toString();
			String link = "(rules/" + rule + ".md)";
			assertThat(TextFiles.read(ROOT.resolve("docs/rules/" + rule + ".md"))).startsWith("# " + rule + "\n")
				.contains(rule + "/reason.txt", rule + "/bad.", rule + "/good.");
			assertThat(conventions).as(rule).contains("<a id=\"" + rule + "\"></a>[" + rule + "]" + link);
			assertThat(checklist).as(rule).contains(link);
		});
	}

	@Test
	void linksLeadSomewhere() {
		assertThat(Links.problems(Page.all(ROOT))).isEmpty();
	}

	@Test
	void everyFactHasOneEntryAndATest() {
		assertThat(Facts.problems(ROOT, Set.of("MTX-06"))).isEmpty();
	}

}
