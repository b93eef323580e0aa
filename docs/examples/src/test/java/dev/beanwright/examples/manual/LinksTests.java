package dev.beanwright.examples.manual;

import java.io.IOException;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;

class LinksTests extends SampleRepository {

	@BeforeEach
	void writeTargets() throws IOException {
		write("docs/loans.md", "# The `@Bean`, déjà vu?\n\n## Fines\n\n## Fines\n\n<a id=\"late\"></a>\n");
		write("src/Loan Desk.java", "class LoanDesk {\n}\n");
	}

	@ParameterizedTest
	@ValueSource(strings = { "[a](docs/loans.md)", "[a](docs)", "[a](/docs/loans.md#fines-1)",
			"[a](docs/loans.md#the-bean-déjà-vu)", "[a](docs/loans.md#late)", "[a](#library)",
			"[a](src/Loan%20Desk.java#L2)", "[a](https://example.com/gone)", "`[a](gone.md)`" })
	void acceptsSoundLinks(String link) throws IOException {
		write("README.md", "# Library\n\n" + link);
		assertThat(Links.problems(Page.all(this.root))).isEmpty();
	}

	@ParameterizedTest
	@ValueSource(strings = { "[a](gone.md)", "![a](gone.png)", "<img src=\"gone.png\">", "[a](docs/loans.md#fines-2)",
			"[a](#fines)", "[a](src/Loan%20Desk.java#L3)", "[a](..)", "[a][b]\n\n[b]: gone.md", "| [a](gone.md) |\n|-|",
			"[a](100%.md)" })
	void reportsBrokenLinks(String link) throws IOException {
		write("README.md", "# Library\n\n" + link);
		assertThat(Links.problems(Page.all(this.root))).singleElement()
			.asString()
			.startsWith("README.md:3: broken link");
	}

	@Test
	void coversNestedPagesButNotBuildOutput() throws IOException {
		write("docs/spring/xml.md", "[a](gone.md)");
		write("docs/examples/target/copy.md", "[a](gone.md)");
		assertThat(Links.problems(Page.all(this.root))).containsExactly("docs/spring/xml.md:1: broken link gone.md");
	}

}
