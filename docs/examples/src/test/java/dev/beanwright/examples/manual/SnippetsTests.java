package dev.beanwright.examples.manual;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

class SnippetsTests extends SampleRepository {

	private static final String SOURCE = """
			package town;

			import java.util.List;

			class Desk {
				// tag::lend[]
				void lend() {
				}
				// end::lend[]
			}
			""";

	private static final String CURRENT = "<!-- snippet: Desk.java#lend -->\n```java\nvoid lend() {\n}\n```\n";

	@BeforeEach
	void writeSource() throws IOException {
		write("Desk.java", SOURCE);
	}

	@Test
	void changedSourceIsDriftUntilThePageIsUpdated() throws IOException {
		Page page = page(CURRENT + "\nAgain:\n\n" + CURRENT);
		assertThat(Snippets.problems(page)).isEmpty();
		write("Desk.java", SOURCE.replace("void lend() {", "@Override\n\tvoid lend() {"));
		assertThat(Snippets.problems(page)).hasSize(2)
			.first()
			.asString()
			.startsWith("README.md:1: the snippet differs");
		Snippets.update(page);
		assertThat(page.file()).hasContent(page.text().replace("void lend", "@Override\nvoid lend"));
	}

	@Test
	void wholeJavaFileLosesItsHeaderAndTagsAndFitsInAList() throws IOException {
		write("src/main/java/Desk.java", SOURCE);
		Page page = page("- Step\n\n  <!-- snippet: src/main/java/Desk.java -->\n  ```java\n  ```\n");
		Snippets.update(page);
		assertThat(page.file()).content().endsWith("  ```java\n  class Desk {\n  \tvoid lend() {\n  \t}\n  }\n  ```\n");
		assertThat(Snippets.problems(Page.read(this.root, page.file()))).isEmpty();
	}

	@Test
	void quotationTakesProse() throws IOException {
		write("reason.txt", "Books go out.\n\nMost come back.\n");
		Page page = page("<!-- snippet: reason.txt -->\n> Old\n\nAfter\n");
		assertThat(Snippets.problems(page)).hasSize(1);
		Snippets.update(page);
		assertThat(page.file()).content().endsWith("-->\n> Books go out.\n>\n> Most come back.\n\nAfter\n");
	}

	@ParameterizedTest
	@CsvSource({ "Desk.java#lend, Gone.java, no file Gone.java", "#lend, #renew, tag::renew[] exactly once",
			"snippet:, snippet, write the marker as", "```java, Prose, must follow the snippet marker" })
	void faultyMarkerIsReportedAndNothingIsRewritten(String sound, String faulty, String message) throws IOException {
		Page page = page(CURRENT.replace(sound, faulty));
		assertThat(Snippets.problems(page)).singleElement().asString().contains(message);
		assertThatIllegalArgumentException().isThrownBy(() -> Snippets.update(page)).withMessageContaining(message);
		assertThat(page.file()).hasContent(page.text());
	}

	@Test
	void codeWithoutAMarkerIsFound() throws IOException {
		assertThat(Snippets.unmarked(page(CURRENT + "```java\nint days;\n```\n```sh\nls\n```\n"), "java"))
			.containsExactly("README.md:6: this java block needs a snippet marker");
	}

	@Test
	void byteOrderMarkLineEndingsAndTrailingSpacesChangeNothing() throws IOException {
		write("Desk.java", "\uFEFF" + SOURCE.replace("\n", "\r\n"));
		assertThat(Snippets.problems(page("\uFEFF" + CURRENT.replace("\n", " \r\n")))).isEmpty();
		assertThat(Snippets.problems(page("\uFEFF" + CURRENT.replace("void", "int").replace("\n", "\r\n")))).hasSize(1);
	}

	@ParameterizedTest
	@ValueSource(strings = { "UTF-16", "UTF-16LE" })
	void otherEncodingsAreRefusedByName(Charset charset) throws IOException {
		Files.writeString(this.root.resolve("README.md"), CURRENT, charset);
		assertThatIllegalStateException().isThrownBy(() -> Page.all(this.root))
			.withMessageEndingWith("README.md is not UTF-8 text");
	}

	private Page page(String text) throws IOException {
		return Page.read(this.root, write("README.md", text));
	}

}
